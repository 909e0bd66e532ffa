#include "model/analyses/fit/habitat_fit.h"

#include "engine/habitat/cautious_test.h"
#include "engine/habitat/habitat_errors.h"
#include "engine/inference/p_values.h"
#include "engine/processes/kernel_intensity.h"
#include "model/analyses/fit/fit_analysis.h"
#include "model/format.h"
#include "model/run/habitat_scope.h"
#include "model/run/plot_parts.h"

#include <QJsonArray>

#include <boost/math/distributions/normal.hpp>

namespace sympatry {
namespace {

constexpr Concern emptyCategories{"empty-categories", Weight::ForTheRecord};
constexpr Concern clumpingUnmeasured{"clumping-unmeasured", Weight::CouldChange};

class HabitatFitResult : public Result {
public:
    QString text() const override { return title() + "\n\n" + table().forTerminal(); }
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override { return {table()}; }
    std::vector<Picture> pictures() const override;
    std::shared_ptr<const void> mapSource() const override { return shared_from_this(); }
    MapLayers mapLayers(const Focus& /*selected*/) const override { return layersOf(settings[fitMap]); }
    std::vector<FollowUp> followUps() const override { return {useFitAsNull()}; }
    QString note() const override;
    Methods methods() const override;

    std::shared_ptr<const Scope> scope;
    std::shared_ptr<const HabitatModel> model;
    HabitatFit fit{};
    std::vector<Point> points;
    std::optional<ClusterProcess> clusters;
    /// The intercept first.
    std::vector<double> errors;
    std::vector<double> poissonErrors;

private:
    using Term = HabitatFit::Term;

    Verdict ownVerdict() const override;
    QString title() const { return "Habitat model, " + settings.focus.text(); }
    QString nameOf(const Term& term) const;
    QString referenceOf(std::size_t layer) const;
    double reach() const { return cautiousReach(settings.alpha); }
    double pOf(std::size_t term) const { return cautiousP(fit.slopes[term], errors[term + 1]); }
    bool avoidsMuchOf(std::size_t layer) const;
    QString effectText(std::size_t term) const;
    Evidence evidence() const;
    ResultTable table() const;
    Plot plot() const;
    MapLayers layersOf(FitMap map) const;
};

QString HabitatFitResult::nameOf(const Term& term) const {
    const Layer& layer = *model->layers()[term.layer];
    QString name = toQString(layer.name);
    if (term.kind == Term::Kind::Category)
        return name + " " + toQString(layer.categories[static_cast<std::size_t>(term.value)]);
    if (term.kind == Term::Kind::Linear)
        return name;
    return QString("(%1 %2 %3)²")
        .arg(name, term.value < 0 ? "+" : "−", significant(std::abs(term.value), 10));
}

QString HabitatFitResult::referenceOf(std::size_t layer) const {
    return toQString(model->layers()[layer]->categories[std::ranges::find(fit.isUsed[layer], true) -
                                                        fit.isUsed[layer].begin()]);
}

QString HabitatFitResult::effectText(std::size_t term) const {
    const Term& own = fit.terms[term];
    const double slope = fit.slopes[term];
    const auto times = [&](double errorsAway) {
        return significant(std::exp((slope + errorsAway * errors[term + 1]) * model->spanOf(own)), 3);
    };
    const QString layer = toQString(model->layers()[own.layer]->name);
    if (own.kind == Term::Kind::Square)
        return QString("bends %1 along %2 (%3)")
            .arg(slope < 0 ? "down" : "up", layer, "cautious " + pClause(pOf(term)));
    const QString interval = QString("cautious %1 interval %2 to %3")
                                 .arg(percent(1 - settings.alpha), times(-reach()), times(reach()));
    if (own.kind == Term::Kind::Category)
        return QString("is %1 times as high in “%2” as in “%3” (%4)")
            .arg(times(0),
                 toQString(model->layers()[own.layer]->categories[static_cast<std::size_t>(own.value)]),
                 referenceOf(own.layer), interval);
    return QString("%1 with %2%3 (%4 times for a standard deviation of %5; %6)")
        .arg(slope > 0 ? "rises" : "falls", layer, model->hasSquares() ? " near its mean" : "", times(0),
             significant(model->spanOf(own), 3), interval);
}

Evidence HabitatFitResult::evidence() const {
    if (fit.terms.size() == 1)
        return {.test = "Cautious test, which allows for clumping", .p = pOf(0)};
    return {.test =
                "Cautious tests, which allow for clumping and are not adjusted for testing several terms"};
}

/// Whether the layer's categories that hold no point are too large for that to go unremarked.
bool HabitatFitResult::avoidsMuchOf(std::size_t layer) const {
    // Random points leave ground on which three are expected empty once in twenty times.
    constexpr double notableCount = 3;
    double empty = 0;
    for (std::size_t patch = 0; !fit.isUsed[layer].empty() && patch < model->patchCount(); ++patch)
        if (!fit.isUsed[layer][static_cast<std::size_t>(model->valuesIn(patch)[layer])])
            empty += model->areaOf(patch);
    return static_cast<double>(fit.points) * empty / model->area() >= notableCount;
}

Verdict HabitatFitResult::ownVerdict() const {
    using enum Verdict::Outcome;
    QStringList followed;
    QStringList idle;
    QStringList untested;
    QStringList effects;
    for (std::size_t layer = 0; layer < model->layers().size(); ++layer) {
        const qsizetype before = effects.size();
        for (std::size_t i = 0; i < fit.terms.size(); ++i)
            if (fit.terms[i].layer == layer && pOf(i) <= settings.alpha)
                effects << effectText(i);
        const QString name = toQString(model->layers()[layer]->name);
        if (effects.size() > before)
            followed << name;
        else if (std::ranges::count(fit.terms, layer, &Term::layer) == 0)
            untested << QString("The layer %1 was not tested, since all the points lie in one of its "
                                "categories.")
                            .arg(name);
        else if (avoidsMuchOf(layer))
            untested << QString("The layer %1 was not tested in full, since some of its categories hold no "
                                "point.")
                            .arg(name);
        else
            idle << name;
    }
    const QString subject = settings.focus.text();
    if (followed.isEmpty() && idle.isEmpty())
        return {.outcome = Withheld,
                .statement = "The model cannot say whether habitat matters to " + subject,
                .qualifiers = untested << "The Habitat page can test a category that holds no point."};
    if (cautions.has(clumpingUnmeasured))
        return {.outcome = Withheld,
                .statement =
                    "The layers were not tested, since the clumping of " + subject + " could not be measured",
                .qualifiers = {"The coefficients stand, but not their errors, intervals or p-values."}};
    Verdict verdict{.evidence = evidence()};
    if (followed.isEmpty()) {
        verdict.outcome = NoEvidence;
        verdict.statement =
            QString("No evidence that the density of %1 depends on %2").arg(subject, idle.join(" or "));
        verdict.qualifiers
            << "This cautious test misses some real effects, which “Does habitat matter?” may find.";
    } else {
        verdict.outcome = Differs;
        verdict.statement = QString("The density of %1 varies with %2").arg(subject, listed(followed, 3));
        verdict.qualifiers << QString("It %1.").arg(listed(effects, 3));
        if (!idle.isEmpty())
            verdict.qualifiers << QString("There is no evidence for %1.").arg(idle.join(" or "));
    }
    verdict.qualifiers << untested;
    if (untested.isEmpty() && cautions.has(emptyCategories))
        verdict.qualifiers << "The categories that hold no point were not tested.";
    return verdict;
}

QString HabitatFitResult::note() const {
    QStringList parts;
    for (std::size_t layer = 0; layer < fit.isUsed.size(); ++layer)
        if (!fit.isUsed[layer].empty())
            parts << QString("Categories of %1 are compared with “%2”.")
                         .arg(toQString(model->layers()[layer]->name), referenceOf(layer));
    if (!clusters)
        parts << "No clumping is left, so the errors are the Poisson ones.";
    parts << "The cautious p decides.";
    return parts.join(' ');
}

ResultTable HabitatFitResult::table() const {
    ResultTable table{"coefficients",
                      {{"term", "Term"},
                       {"coefficient", "Coefficient"},
                       {"se", "Error"},
                       {"lower", percent(1 - settings.alpha) + " from"},
                       {"upper", "to"},
                       ResultTable::pColumn("p", "Wald’s p"),
                       ResultTable::pColumn("p_cautious", "Cautious p"),
                       {"poisson_se", "Poisson error"}}};
    for (std::size_t i = 0; const double value : fit.coefficients()) {
        table.add({i == 0 ? "intercept" : nameOf(fit.terms[i - 1]), value, errors[i],
                   value - reach() * errors[i], value + reach() * errors[i],
                   i == 0 ? Value() : twoSidedNormalP(value / errors[i]), i == 0 ? Value() : pOf(i - 1),
                   poissonErrors[i]});
        ++i;
    }
    return table;
}

QJsonObject HabitatFitResult::json() const {
    QJsonArray terms;
    QJsonArray p;
    QJsonArray cautious;
    for (const ResultTable::Row& row : table().rows) {
        terms.append(row[0].exact());
        p.append(row[5].number() ? QJsonValue(*row[5].number()) : QJsonValue());
        cautious.append(row[6].number() ? QJsonValue(*row[6].number()) : QJsonValue());
    }
    QJsonObject json{{"model", "covariates"},
                     {"status", "converged"},
                     {"verdict", verdict().text()},
                     {"terms", terms},
                     {"coefficients", toJsonNumbers(fit.coefficients())},
                     {"se", toJsonNumbers(errors)},
                     {"poisson_se", toJsonNumbers(poissonErrors)},
                     {"p", p},
                     {"p_cautious", cautious},
                     {"kappa", clusters ? clusters->parentIntensity : QJsonValue()},
                     {"sigma", clusters ? clusters->scale : QJsonValue()}};
    addFocus(json, settings.focus);
    json.remove("to");
    return json;
}

Plot HabitatFitResult::plot() const {
    using enum Plot::Role;
    const double poissonReach = boost::math::quantile(boost::math::normal(), 1 - settings.alpha / 2);
    Plot::Layer wide{.role = Global, .name = "cautious " + percent(1 - settings.alpha) + " interval"};
    Plot::Layer narrow{.role = Pointwise, .name = "if clumps were ignored"};
    Plot::Layer estimates{.role = Estimate, .name = "estimate"};
    Plot plot{.title = title(),
              .xTitle = "Term; for a numeric layer, per standard deviation",
              .yTitle = "Change in log density",
              .table = lazily(&HabitatFitResult::table),
              .names = scope->classNames};
    for (std::size_t i = 0; i < fit.terms.size(); ++i) {
        const auto x = static_cast<double>(i + 1);
        const double step = model->spanOf(fit.terms[i]);
        const double effect = fit.slopes[i] * step;
        plot.categories << nameOf(fit.terms[i]);
        estimates.x.push_back(x);
        estimates.y.emplace_back(effect);
        addStep(wide, x, effect + reach() * errors[i + 1] * step, effect - reach() * errors[i + 1] * step,
                true);
        addStep(narrow, x, effect + poissonReach * poissonErrors[i + 1] * step,
                effect - poissonReach * poissonErrors[i + 1] * step, true);
    }
    plot.layers = {wide,
                   narrow,
                   {Mean, "no effect", {0.5, static_cast<double>(fit.terms.size()) + 0.5}, {0.0, 0.0}},
                   estimates};
    return plot;
}

MapLayers HabitatFitResult::layersOf(FitMap map) const {
    using Intensity = MapLayers::Intensity;
    return {.intensity = std::make_shared<const Intensity>(
                map == FitMap::Fitted
                    ? Intensity{fit.map(400), "fitted", false, "the fitted density"}
                    : Intensity{residualMap(fit, points, defaultBandwidth(*scope->window) / 2), "residual",
                                true, "the smoothed density less the fitted one"})};
}

std::vector<Picture> HabitatFitResult::pictures() const {
    std::vector<Picture> all;
    if (!fit.terms.empty())
        all.emplace_back(plot());
    for (const FitMap map : {FitMap::Fitted, FitMap::Residual})
        all.emplace_back(ResultMap{scope->data,
                                   settings.focus.from,
                                   {},
                                   [map, self = std::static_pointer_cast<const HabitatFitResult>(
                                             shared_from_this())] { return self->layersOf(map); }});
    return all;
}

Methods HabitatFitResult::methods() const {
    Methods methods;
    methods.addWindow(*scope);
    methods.addCounts(*scope, settings.focus);
    describeHabitatModel(methods, *scope->data, settings.null.habitat);
    if (cautions.has(clumpingUnmeasured))
        methods.add("The fit of a Thomas process to the clustering that remained did not converge, so the "
                    "standard errors are unreliable and we drew no conclusion from them.");
    else if (clusters)
        methods.add(QString("Standard errors allow for clustering, by the sandwich formula with a Thomas "
                            "process (κ = %1, σ = %2) fitted by minimum contrast to K weighted by that "
                            "intensity.")
                        .arg(significant(clusters->parentIntensity),
                             withUnit(significant(clusters->scale), scope->data->frame.unit)));
    else
        methods.add("No clustering remained, so standard errors are those of a Poisson process.");
    methods.add("Intervals and cautious p-values refer a coefficient over its error to Student’s t with 5 "
                "degrees of freedom, which is Sympatry’s own, empirical allowance for errors that are too "
                "small.");
    methods.add(
        QString("Residuals were smoothed by a Gaussian kernel of standard deviation %1.")
            .arg(withUnit(significant(defaultBandwidth(*scope->window) / 2), scope->data->frame.unit)));
    return methods;
}

Cautions emptyCategoryCautions(const HabitatFit& fit) {
    Cautions found;
    const HabitatModel& model = *fit.model;
    for (std::size_t layer = 0; layer < fit.isUsed.size(); ++layer) {
        QStringList empty;
        for (std::size_t patch = 0; !fit.isUsed[layer].empty() && patch < model.patchCount(); ++patch)
            if (const auto category = static_cast<std::size_t>(model.valuesIn(patch)[layer]);
                !fit.isUsed[layer][category])
                empty << inQuotes(toQString(model.layers()[layer]->categories[category]));
        empty.removeDuplicates();
        if (!empty.isEmpty())
            found.add(emptyCategories,
                      QString("No point lies in %1 of %2. The fitted density there is 0, and has no "
                              "coefficient; the Habitat page tests whether that could be chance.")
                          .arg(listed(empty, 6), toQString(model.layers()[layer]->name)));
    }
    return found;
}

} // namespace

std::shared_ptr<Result> fitHabitat(const std::shared_ptr<const Scope>& scope, const Settings& settings,
                                   const std::stop_token& stop) {
    auto result = std::make_shared<HabitatFitResult>();
    const std::optional<Label> label = scope->classPair(settings.focus).from;
    result->scope = scope;
    result->points = scope->pointsOf(label);
    result->model = habitatModelOf(*scope, settings.null.habitat);
    result->fit = result->model->fit(result->points, scope->pattern.nameOf(label));
    const ClusterFit clusters = clustersLeftBy(result->fit, result->points, stop);
    if (clusters.status != FitStatus::PoissonLimit)
        result->clusters = clusters.process;
    if (clusters.status == FitStatus::NotConverged)
        result->cautions.add(clumpingUnmeasured,
                             QString("The clumping that is left could not be measured (%1), so the intervals "
                                     "may be too narrow. Go by the Habitat page.")
                                 .arg(toQString(clusters.problem)));
    result->errors = standardErrors(result->fit, result->clusters);
    result->poissonErrors = standardErrors(result->fit, std::nullopt);
    result->cautions += emptyCategoryCautions(result->fit);
    return result;
}

} // namespace sympatry
