#include "model/analyses/curve/curve_analysis.h"
#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/envelope_report.h"
#include "model/run/null_report.h"
#include "model/run/plot_parts.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

const CurveWording& wordingOf(const CurveResult& result) {
    const CurveInfo& function = infoOf(result.request.function);
    // With the first class held, only the second can make D depart.
    static constexpr CurveWording ofSecondClass{"D, {from} − {to}", "With {from} held in place, {to} is",
                                                "less clustered", "more clustered"};
    const NullKind null = result.settings.null.kind;
    if (function.kind == CurveKind::D && (infoOf(null).keepsRowClass || null == NullKind::RowFixed))
        return ofSecondClass;
    return result.settings.focus.isPair() ? function.ofPair : function.ofOneClass;
}

QString filledIn(std::string_view pattern, const Focus& focus) {
    const QString targets = focus.isPair() ? focus.to : focus.from;
    QString points = targets.isEmpty() ? "points" : targets + " points";
    if (targets == Focus::rest)
        points = "other points";
    return toQString(pattern)
        .replace("{points}", "the " + points)
        .replace("{Points}", "The " + points)
        .replace("{from}", Focus{focus.from}.text())
        .replace("{to}", Focus{targets}.text());
}

constexpr Reference baddeley2000{
    "Baddeley et al. 2000",
    "Baddeley A, Møller J, Waagepetersen R (2000) Non- and semi-parametric estimation of interaction in "
    "inhomogeneous point patterns. Statistica Neerlandica 54:329–350."};

/// For the functions that count neighbours: their number against chance, where the curve is farthest out.
QString effectText(const CurveResult& result) {
    const CurveKind function = result.request.function;
    if (function != CurveKind::K && function != CurveKind::L && infoOf(function).basis != CurveBasis::Rings)
        return {};
    const Envelope& envelope = result.envelope;
    std::optional<std::size_t> strongest;
    double farthest = 0;
    for (const Departure& departure : envelope.departures) {
        for (std::size_t i = departure.first; i <= departure.last; ++i) {
            const double width = *envelope.global.upper[i] - *envelope.global.lower[i];
            if (const double gap = std::abs(*result.observed[i] - *envelope.mean[i]);
                width > 0 && gap / width > farthest) {
                farthest = gap / width;
                strongest = i;
            }
        }
    }
    if (!strongest)
        return {};
    const double r = result.request.distances[*strongest];
    const auto count = [&](double value) {
        return function == CurveKind::L ? std::pow(value + r, 2) : value;
    };
    const double expected = count(*envelope.mean[*strongest]);
    if (expected <= 0)
        return {};
    const double ratio = count(*result.observed[*strongest]) / expected;
    return QString(", most clearly at %1 with %2 times as many neighbours")
        .arg(rangeText(result.request.distances, *strongest, *strongest, result.scope->data->frame.unit),
             fixed(ratio, ratio < 10 ? 2 : 0));
}

struct Departures {
    /// "The oak points are more clustered"
    QString claim;
    /// "r = 2–5 m, and more evenly spaced at r = 9 m"
    QString where;
};

Departures departuresOf(const CurveResult& result) {
    const CurveWording& wording = wordingOf(result);
    const QString above = result.rangesOn(Departure::Side::Above);
    const QString below = result.rangesOn(Departure::Side::Below);
    Departures found{filledIn(wording.subject, result.settings.focus) + " " +
                         toQString(above.isEmpty() ? wording.below : wording.above),
                     above.isEmpty() ? below : above};
    if (!above.isEmpty() && !below.isEmpty())
        found.where += QString(", and %1 at %2").arg(toQString(wording.below), below);
    return found;
}

} // namespace

QString CurveResult::rangesOn(Departure::Side side) const {
    return rangesOutside(envelope, side, request.distances, scope->data->frame.unit);
}

QString CurveResult::title() const {
    return filledIn(wordingOf(*this).title, settings.focus) +
           (request.weightingBandwidth ? ", weighted" : "");
}

QString CurveResult::verdict() const {
    if (const auto reason = whyNoTest(Tail::Upper))
        return *reason;
    if (!envelope.p)
        return "The function has no value in this range, so there is no test. Choose shorter distances.";

    const QString null = toQString(infoOf(settings.null.kind).phrase) +
                         (request.weightingBandwidth ? " with weights for density" : "");
    const QString evidence =
        QString("(global envelope test, two-sided %1, %2)").arg(pClause(*envelope.p), progress.text());
    const auto tested = [](const std::optional<double>& value) { return value.has_value(); };
    const auto first = std::ranges::find_if(envelope.mean, tested) - envelope.mean.begin();
    const auto end =
        envelope.mean.rend() - std::find_if(envelope.mean.rbegin(), envelope.mean.rend(), tested);
    const QString range = rangeText(request.distances, first, end - 1, scope->data->frame.unit);
    if (*envelope.p > settings.alpha)
        return QString("No evidence that the curve differs from what is expected under %1 over r = %2 %3.")
            .arg(null, range, evidence);

    if (envelope.departures.empty())
        return QString("The curve differs from what is expected under %1, running along the envelope's edge "
                       "without crossing it %2.")
            .arg(null, evidence);
    const CurveWording& wording = wordingOf(*this);
    const Departures found = departuresOf(*this);
    return QString("%1 than expected under %2 at %3%4 %5.")
               .arg(found.claim, null, found.where, effectText(*this), evidence) +
           (wording.caveat.empty() ? "" : " " + toQString(wording.caveat)) +
           clumping.remarkOn(settings.focus);
}

QString CurveResult::briefVerdict() const {
    if (whyNoTest(Tail::Upper) || envelope.departures.empty())
        return verdict();
    const Departures found = departuresOf(*this);
    return QString("%1 than expected at %2 (global %3, %4).")
        .arg(found.claim, found.where, pClause(*envelope.p), progress.text());
}

ResultTable CurveResult::table() const {
    ResultTable table = envelopeTable(request.distances, observed, envelope);
    table.columns.push_back({"csr", "Under CSR"});
    for (std::size_t i = 0; i < underCsr.size(); ++i)
        table.rows[i].emplace_back(underCsr[i]);
    return table;
}

std::vector<ResultTable> CurveResult::tables() const {
    return {table()};
}

ResultTable CurveResult::overview() const {
    ResultTable table = testsTable();
    const std::size_t simulations = progress.replicates.size();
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
    plot.extra = {"Draw the &CSR curve",
                  "What theory gives for a completely random scatter",
                  {Plot::Role::Theory, "CSR", request.distances, underCsr}};
    plot.title = title() + ", under " + toQString(infoOf(settings.null.kind).phrase);
    plot.yTitle = axisTitle(toQString(function.formula), unit, function.lengthPower);
    plot.names = scope->classNames;
    plot.table = lazily(&CurveResult::table);
    return plot;
}

std::vector<Picture> CurveResult::pictures() const {
    return {plot()};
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
    const QString& unit = scope->data->frame.unit;
    if (function.basis == CurveBasis::Rings) {
        QString width = "0.15/√λ, for the intensity λ of the second class";
        if (request.halfWidth)
            width = withUnit(significant(*request.halfWidth), unit);
        else if (subject == settings.focus.text())
            width = withUnit(significant(kernelHalfWidth(*scope->window, targets)), unit) + " (0.15/√λ)";
        methods.add("Pairs were smoothed by an Epanechnikov kernel of half-width " + width + ".");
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
    methods.addWindow(*scope);
    methods.addCounts(*scope, settings.focus);
    methods.addNull(*this);
    methods.addShuffling(*scope, settings, settings[labelStrata]);
    methods.add(parametersText(*scope, parameters).simplified());
    describeTest(methods);
    methods.add(nullCaveat(settings.null.kind, settings[curveWeighting]));
    return methods;
}

QStringList CurveResult::replicateNames() const {
    QStringList names;
    for (const double r : request.distances)
        names << exactText(r);
    return names;
}

QString CurveResult::text() const {
    QString text =
        QString("%1: %2 edge correction, under %3, %4, seed %5.\nThe pointwise envelope is no test.\n\n")
            .arg(title(), toQString(idOf(*request.correction)), toQString(infoOf(settings.null.kind).phrase),
                 progress.text(), QString::number(settings.seed)) +
        table().forTerminal() + parametersText(*scope, parameters);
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
    json["csr"] = toJson(underCsr);
    json["correction"] = toQString(idOf(*request.correction));
    json["tail"] = "two-sided";
    json["r"] = toJsonNumbers(request.distances);
    json["mad"] = QJsonObject{{"p", toJson(envelope.madP)}};
    json["dclf"] = QJsonObject{{"p", toJson(envelope.dclfP)}};
    if (scope->data->frame.projection)
        json["projection"] = scope->data->frame.projectionName();
    return json;
}

} // namespace sympatry
