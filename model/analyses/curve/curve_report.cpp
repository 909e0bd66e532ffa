#include "model/analyses/curve/curve_analysis.h"
#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/claim_wording.h"
#include "model/run/envelope_report.h"
#include "model/run/grading.h"
#include "model/run/habitat_scope.h"
#include "model/run/marks.h"
#include "model/run/null_report.h"
#include "model/run/plot_parts.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

constexpr Reference baddeley2000{
    "Baddeley et al. 2000",
    "Baddeley A, Møller J, Waagepetersen R (2000) Non- and semi-parametric estimation of interaction in "
    "inhomogeneous point patterns. Statistica Neerlandica 54:329–350."};

} // namespace

ResultTable CurveResult::table() const {
    ResultTable table = envelopeTable(request.distances, observed, envelope);
    table.columns.push_back({"csr", "Under CSR"});
    for (std::size_t i = 0; i < underCsr.size(); ++i)
        table.rows[i].emplace_back(underCsr[i]);
    return table;
}

std::vector<ResultTable> CurveResult::tables() const {
    return plots.empty() ? std::vector{table()} : std::vector{table(), plotTable({})};
}

ResultTable CurveResult::plotTable(const Focus& /*focus*/) const {
    if (plots.empty())
        return {};
    ResultTable table{"plots",
                      {{"plot", "Plot"},
                       {"points", "Points"},
                       ResultTable::pColumn("global_p", "Global p, unadjusted"),
                       {"above", "Above at"},
                       {"below", "Below at"}}};
    for (const OfPlot& plot : plots) {
        const auto ranges = [&](Departure::Side side) {
            return rangesOutside(plot.envelope, side, request.distances, scope->data->frame.unit);
        };
        table.add({plot.name, plot.points, plot.envelope.p, ranges(Departure::Side::Above),
                   ranges(Departure::Side::Below)});
    }
    return table;
}

void CurveResult::visitLongTable(const std::function<void(const ResultTable&)>& take) const {
    const auto visit = [&](const QString& plot, const Curve& values, const Envelope& own) {
        ResultTable part{"curves",
                         {{"function"},
                          {"from"},
                          {"to"},
                          {"plot"},
                          {"r"},
                          {"observed"},
                          {"mean"},
                          {"global_lower"},
                          {"global_upper"},
                          {"global_p"}}};
        for (std::size_t i = 0; i < values.size(); ++i) {
            const auto at = [i](const Curve& curve) { return curve.empty() ? std::nullopt : curve[i]; };
            part.add({toQString(infoOf(request.function).id), Focus{settings.focus.from}.text(),
                      settings.focus.isPair() ? settings.focus.to : Focus{settings.focus.from}.text(), plot,
                      request.distances[i], values[i], at(own.mean), at(own.global.lower),
                      at(own.global.upper), own.p});
        }
        take(part);
    };
    visit(plots.empty() ? scope->plotName : "(pooled)", observed, envelope);
    for (const OfPlot& plot : plots)
        visit(plot.name, plot.observed, plot.envelope);
}

ResultTable CurveResult::overview() const {
    ResultTable table = testsTable();
    const std::size_t simulations = progress.done();
    table.add({"Global envelope", envelope.p, simulations, "extreme ranks at any r; gives the verdict"});
    table.add({"MAD", envelope.madP, simulations, "the largest gap from the null mean"});
    table.add({"DCLF", envelope.dclfP, simulations, "the squared gap, summed over r"});
    return table;
}

QString CurveResult::note() const {
    return parametersText(*scope, parameters).trimmed();
}

Plot CurveResult::plot() const {
    const CurveInfo& function = infoOf(request.function);
    const QString& unit = scope->data->frame.unit;
    Plot plot = bandsPlot(request.distances, observed, envelope, settings.alpha, unit);
    // More would only be a grey field.
    constexpr std::size_t mostThinCurves = 60;
    for (std::size_t i = 0, step = plots.size() / mostThinCurves + 1; i < plots.size(); i += step)
        plot.layers.insert(plot.layers.begin() + 2,
                           {Plot::Role::Thin, i > 0 ? "" : (step == 1 ? "each plot" : "some plots"),
                            request.distances, plots[i].observed});
    if (function.underCsr)
        plot.extra = {"Draw the &CSR curve",
                      "What theory gives for a completely random scatter",
                      {Plot::Role::Theory, "CSR", request.distances, underCsr}};
    plot.title = title() + ", under " + nullInWords(settings, 0);
    plot.yTitle = axisTitle(toQString(function.formula), unit, function.lengthPower);
    plot.names = scope->classNames;
    plot.table = lazily(&CurveResult::table);
    return plot;
}

std::vector<Picture> CurveResult::pictures() const {
    if (mark.isEmpty())
        return {plot()};
    return {plot(), ResultMap{scope->data}};
}

MapLayers CurveResult::mapLayers(const Focus& /*selected*/) const {
    return {.sizes = sizesOf(scope->data, settings)};
}

void CurveResult::describeEstimate(Methods& methods, const QString& subject) const {
    const CurveInfo& function = infoOf(request.function);
    QString edges = "without edge correction";
    if (request.correction != Correction::None)
        edges = "with the " + toQString(idOf(*request.correction)) + " edge correction";
    methods.add(
        QString("We estimated %1 (%2; %3) for %4 at %5 (r = %6), %7.")
            .arg(toQString(function.formula) + toQString(function.definition), toQString(function.name),
                 methods.cite(function.source), subject, counted(request.distances.size(), "distance"),
                 rangeText(request.distances, 0, request.distances.size() - 1, scope->data->frame.unit),
                 edges));
    if (!plots.empty())
        methods.add(QString("The estimates of %1 were pooled as the sum of their numerators over the sum of "
                            "their denominators.")
                        .arg(counted(plots.size(), "plot")));
    const QString& unit = scope->data->frame.unit;
    if (function.basis == CurveBasis::Rings) {
        QString width = "0.15/√λ, for the intensity λ of the second class";
        if (request.halfWidth)
            width = withUnit(significant(*request.halfWidth), unit);
        else if (subject == settings.focus.text())
            width =
                withUnit(significant(kernelHalfWidth(scope->window->area(), targets)), unit) + " (0.15/√λ)";
        methods.add("Pairs were smoothed by an Epanechnikov kernel of half-width " + width + ".");
    }
    if (request.weightingHabitat) {
        methods.add(QString("Each point was weighted by the inverse of its class’s intensity under the "
                            "habitat model (%1), which %2.")
                        .arg(methods.cite(baddeley2000), settings.null.kind == NullKind::ToroidalShift
                                                             ? "a shifted class carried with it"
                                                             : "was fitted again to each simulation"));
        if (!infoOf(settings.null.kind).followsHabitat())
            describeHabitatModel(methods, *scope->data, settings.null.habitat);
    }
    if (request.weightingBandwidth)
        methods.add(
            QString("Each point was weighted by the inverse of its class’s intensity (%1), from an "
                    "edge-corrected, leave-one-out Gaussian kernel with standard deviation %2, which %3.")
                .arg(methods.cite(baddeley2000), withUnit(significant(*request.weightingBandwidth, 4), unit),
                     settings.null.kind == NullKind::ToroidalShift
                         ? "a shifted class carried with it"
                         : "was estimated again from each simulation"));
}

void CurveResult::describeTest(Methods& methods) {
    methods.add(
        QString("Departures were judged by the two-sided global extreme-rank-length envelope test (%1).")
            .arg(methods.cite(myllymaki2017)));
}

Methods CurveResult::methods() const {
    Methods methods;
    describeEstimate(methods, settings.focus.text());
    if (!mark.isEmpty())
        methods.add("The mark was " + mark +
                    "; only the points of these classes that have one are counted below.");
    methods.addWindow(*scope);
    methods.addCounts(*scope, settings.focus);
    methods.addNull(*this, *scope->data);
    methods.addShuffling(*scope, settings, settings[labelStrata]);
    methods.add(parametersText(*scope, parameters).simplified());
    methods.add(clumping.unfittedText(settings.focus));
    describeTest(methods);
    if (withWeights == WithWeights::Remains || withWeights == WithWeights::Vanishes)
        methods.add(weightedCheckMethod(*scope, settings, settings.focus.isPair(), progress.requested));
    methods.add(nullCaveat(settings.null.kind, settings[curveWeighting]));
    return methods;
}

QStringList CurveResult::replicateNames() const {
    QStringList names;
    for (const double r : request.distances)
        names << exactText(r);
    for (const OfPlot& plot : plots)
        for (const double r : plot.envelope.mean.empty() ? std::vector<double>() : request.distances)
            names << plot.name + " at " + exactText(r);
    return names;
}

QString CurveResult::text() const {
    QString text =
        QString("%1: %2 edge correction, under %3, %4, seed %5.\nThe pointwise envelope is no test.\n\n")
            .arg(title(), toQString(idOf(*request.correction)), nullInWords(settings, 0), progress.text(),
                 QString::number(settings.seed)) +
        table().forTerminal() + parametersText(*scope, parameters);
    if (!plots.empty())
        text += "\n" + plotTable({}).forTerminal();
    if (envelope.p)
        text += QString("\nMAD test: %1. DCLF test: %2.\n")
                    .arg(pClause(*envelope.madP), pClause(*envelope.dclfP));
    return text;
}

QJsonObject CurveResult::json() const {
    QJsonObject json = commonJson();
    addEnvelope(json, request.distances, observed, envelope);
    json["function"] = toQString(infoOf(request.function).id);
    addFocus(json, settings.focus);
    json["null_parameters"] = parametersJson(*scope, parameters);
    if (request.weightingBandwidth) {
        json["intensity"] = "kernel";
        json["bandwidth"] = *request.weightingBandwidth;
    }
    if (request.weightingHabitat)
        json["intensity"] = "covariates";
    if (!mark.isEmpty())
        json["mark"] = mark;
    if (infoOf(request.function).basis == CurveBasis::Rings)
        json["kernel_width"] = request.halfWidth.value_or(kernelHalfWidth(scope->window->area(), targets));
    QJsonArray each;
    for (const OfPlot& plot : plots)
        each.append(QJsonObject{{"name", plot.name},
                                {"points", static_cast<qint64>(plot.points)},
                                {"observed", toJson(plot.observed)},
                                {"p", toJson(plot.envelope.p)}});
    if (!plots.empty())
        json["plots"] = each;
    json["csr"] = toJson(underCsr);
    json["correction"] = toQString(idOf(*request.correction));
    json["tail"] = "two-sided";
    json["grade"] = gradeJson(grade());
    if (withWeights == WithWeights::Remains || withWeights == WithWeights::Vanishes)
        json["remains_weighted"] = withWeights == WithWeights::Remains;
    QStringList unfitted = clumping.unfitted();
    unfitted.removeIf(
        [this](const QString& name) { return name != settings.focus.from && name != settings.focus.to; });
    json["placed_at_random"] = QJsonArray::fromStringList(unfitted);
    json["r"] = toJsonNumbers(request.distances);
    json["mad"] = QJsonObject{{"p", toJson(envelope.madP)}};
    json["dclf"] = QJsonObject{{"p", toJson(envelope.dclfP)}};
    if (scope->data->frame.projection)
        json["projection"] = scope->data->frame.projectionName();
    return json;
}

} // namespace sympatry
