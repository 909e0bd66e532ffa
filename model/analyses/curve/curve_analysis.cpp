#include "model/analyses/curve/curve_analysis.h"

#include "engine/inference/envelope_power.h"
#include "engine/statistics/curves/simulated_curve.h"
#include "model/analyses/curve/curve_chance.h"
#include "model/analyses/curve/heavy_points.h"
#include "model/analyses/curve/mark_cautions.h"
#include "model/analyses/curve/plot_curves.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/habitat_scope.h"
#include "model/run/marks.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

constexpr Concern stackedAtZero{"stacked-at-zero", Weight::ForTheRecord};
constexpr Concern distancesLeftOut{"distances-left-out", Weight::ForTheRecord};

FollowUp weighting() {
    return {"Weight by Intensity", "Test K, L or g with each point weighted by its class's density",
            weightByIntensity};
}

/// Those of one class that are on the spot of another, if no simulation could have any.
std::size_t stackedPoints(const Scope& scope, ClassPair classes, NullKind null) {
    if (!classes.oneClass() || !infoOf(null).movesPoints())
        return 0;
    if (scope.isPooled()) {
        std::size_t stacked = 0;
        for (const PlotScope& plot : splitByPlot(scope))
            stacked += stackedPoints(*plot.scope, classes, null);
        return stacked;
    }
    const std::vector<Point> points = scope.pointsOf(classes.from);
    return points.empty() ? 0 : points.size() - Spots(points).size();
}

Cautions findingCautions(const CurveResult& result, std::size_t stacked) {
    // A check that is still to come decides whether uneven density needs a warning.
    const bool isLeftToCheck = !result.settings.focus.isPair() && result.awaitsChecks();
    Cautions cautions;
    if (!isLeftToCheck)
        cautions = result.clumping.cautions(waysToWeight(*result.scope->data));
    const std::vector<Departure>& departures = result.envelope.departures;
    if (stacked > 0 && !departures.empty() && departures.front().first == 0)
        cautions.add(stackedAtZero,
                     QString("%1 on the spot of another, as no simulated point is. That alone can "
                             "explain the departure at the shortest distances.")
                         .arg(counted(stacked, "point is", "points are")));
    return cautions;
}

/// The simulation of one map, or of pooled plots.
struct ScopeCurve {
    ScopeCurve(std::shared_ptr<const Scope> whole, const Settings& settings, const std::stop_token& stop)
        : scope(std::move(whole)) {
        if (scope->isPooled()) {
            plots = std::make_shared<const PlotCurves>(*scope, settings, stop);
            simulation = {plots, plots->curve.get()};
            return;
        }
        const CurveRequest request = curveRequest(settings, scope->classPair(settings.focus), *scope);
        requireRoom(settings[curveSimulations], request.distances.empty()
                                                    ? defaultDistances(*scope->window).size()
                                                    : request.distances.size());
        simulation =
            simulateCurve(scope->pattern, *scope->window, request, scope->stratifiedNull(settings), stop);
    }

    std::shared_ptr<CurveResult> summary(const Progress& progress, double alpha) const {
        const SimulatedCurve& curve = *simulation;
        auto result = summariseCurve(scope, curve.request(), curve.targetCount(), curve.parameters(),
                                     curve.observed(), progress.replicates, alpha);
        if (!plots)
            return result;
        result->cautions += plots->cautions;
        const std::vector<double>& r = curve.request().distances;
        for (std::size_t i = 0; i < plots->plots.size(); ++i) {
            const SimulatedCurve& own = *plots->curve->parts()[i].curve;
            result->plots.push_back({plots->plots[i].name(),
                                     plots->plots[i].scope->pointsOf(curve.request().classes.from).size(),
                                     curveOf(own.observed())});
            if (plots->curve->keepsParts() && progress.state != Progress::State::Running)
                result->plots.back().envelope = makeEnvelope(
                    r, own.observed(), progress.replicates.slice((i + 1) * r.size(), r.size()), alpha);
        }
        return result;
    }

    OwnClumping clumpingUnder(NullKind null) const {
        const CurveRequest& request = simulation->request();
        if (infoOf(request.function).subject != CurveSubject::Places)
            return {};
        if (request.classes.oneClass())
            return {*scope, null, request.classes};
        if (!relatesPlaces(request.function))
            return {};
        const std::array both{*request.classes.from, *request.classes.to};
        QStringList unfitted;
        if (!plots)
            unfitted = unfittedClasses(*scope, null, simulation->parameters(), both);
        for (std::size_t i = 0; plots && i < plots->plots.size(); ++i)
            unfitted << unfittedClasses(*scope, null, plots->curve->parts()[i].curve->parameters(), both);
        return {*scope, null, request.classes, unfitted};
    }

    std::shared_ptr<const Scope> scope;
    std::shared_ptr<const PlotCurves> plots;
    std::shared_ptr<const SimulatedCurve> simulation;
};

Prepared prepareMarks(const std::shared_ptr<const DataSet>& data, Settings settings,
                      const std::stop_token& stop) {
    if (settings.null.kind == NullKind::RestrictionSet)
        settings.null.kind = NullKind::Marks;
    const MarkedScope marked = makeMarkedScope(data, settings);
    const ScopeCurve curve(marked.scope, settings, stop);
    const auto summarise = [=, onFinding =
                                   markFindingCautions(*marked.scope, settings)](const Progress& progress) {
        auto result = curve.summary(progress, settings.alpha);
        result->mark = marked.column;
        if (result->envelope.p && *result->envelope.p <= settings.alpha)
            result->cautions += onFinding;
        return result;
    };
    return {curve.simulation, settings[curveSimulations], settings,
            dataCautions(*marked.scope) += marked.cautions, summarise};
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    const CurveSubject subject = infoOf(settings[curveFunction]).subject;
    if (subject == CurveSubject::Marks)
        return prepareMarks(data, settings, stop);
    const auto scope = makePairScope(data, settings, settings[curveWeighting]);
    const ScopeCurve curve(scope, settings, stop);
    const ClassPair classes = curve.simulation->request().classes;
    const bool isOfPlaces = subject == CurveSubject::Places;
    const auto summarise = [=, stacked = stackedPoints(*scope, classes, settings.null.kind),
                            clumping = curve.clumpingUnder(settings.null.kind)](const Progress& progress) {
        auto result = curve.summary(progress, settings.alpha);
        result->settings = settings;
        result->clumping = clumping;
        result->cautions += clumping.unfittedCautions();
        if (result->isSignificant())
            result->cautions +=
                isOfPlaces ? findingCautions(*result, stacked) : fateFindingCautions(settings[labelStrata]);
        return result;
    };
    return Prepared{curve.simulation, settings[curveSimulations], settings,
                    isOfPlaces ? curveCautions(*scope, settings, classes)
                               : fateCautions(*data, *scope, settings),
                    summarise};
}

Retest retest(const std::shared_ptr<const Scope>& scope, const Settings& settings, std::size_t most) {
    if (infoOf(settings[curveFunction]).subject == CurveSubject::Marks)
        refuse("Points that are drawn anew have no marks, so false alarms cannot be counted for a function "
               "of marks.");
    const CurveRequest request = curveRequest(settings, scope->classPair(settings.focus), *scope);
    const std::size_t simulations = std::min<std::size_t>(settings[curveSimulations], most);
    const auto test = [=, alpha = settings.alpha](const Pattern& pattern, const NullModel& null,
                                                  std::uint64_t seed, const std::stop_token& stop) {
        const auto curve = simulateCurve(pattern, *scope->window, request, null, stop);
        return makeEnvelope(curve->request().distances, curve->observed(),
                            simulateAll(*curve, seed, simulations, stop), alpha)
            .p;
    };
    return {QString("the global envelope test of %1%2 for %3")
                .arg(request.isWeighted() ? "weighted " : "", toQString(infoOf(request.function).id),
                     settings.focus.text()),
            request.classes, simulations, test};
}

/// Beside the matrix the curve is that of the chosen cell, under the matrix's null model.
bool hasNoCellToShow(PageId page, const Settings& settings) {
    const bool awaitsPair =
        settings.focus.from.isEmpty() && infoOf(settings.null.kind).family == Kept::Clumps;
    return page == neighboursPage && (awaitsPair || whyNotForCurve(settings.null.kind, settings));
}

QString subjectOf(const Settings& settings) {
    return QStringList{(settings[curveWeighting] != Weighting::None ? "weighted " : "") +
                           toQString(infoOf(settings[curveFunction]).id),
                       settings.focus.text(), toQString(infoOf(settings.null.kind).name)}
        .join(", ");
}

void checkFlags(const Flags& flags, const DataSet& /*data*/, Settings& settings) {
    if (flags.has("kernel-width") &&
        (infoOf(settings[curveFunction]).basis != CurveBasis::Rings || settings[curveKernelWidth] == 0))
        refuse("--kernel-width takes a length above 0, and goes with a function that smooths over distance, "
               "such as g.");
}

} // namespace

std::shared_ptr<CurveResult> summariseCurve(std::shared_ptr<const Scope> scope, const CurveRequest& request,
                                            std::size_t targets, std::vector<ClassParameters> parameters,
                                            std::span<const double> observed, const Replicates& replicates,
                                            double alpha) {
    auto result = std::make_shared<CurveResult>();
    result->request = request;
    result->observed = curveOf(observed);
    result->envelope = makeEnvelope(request.distances, observed, replicates, alpha);
    result->targets = targets;
    const double intensity = static_cast<double>(result->targets) / scope->area();
    const auto underCsr = infoOf(request.function).underCsr;
    for (const double r : request.distances)
        result->underCsr.push_back(underCsr ? std::optional(underCsr(r, intensity)) : std::nullopt);
    result->parameters = std::move(parameters);
    std::erase_if(result->parameters, [&](const ClassParameters& each) {
        return each.label != request.classes.from && each.label != request.classes.to;
    });
    result->scope = std::move(scope);
    result->support = pairSupportOf(*result);
    if (result->envelope.p && *result->envelope.p > alpha)
        result->couldReject = canRejectAny(result->envelope, observed, replicates, alpha);
    if (const std::size_t untested = observed.size() - result->envelope.testedDistances)
        result->cautions.add(
            distancesLeftOut,
            QString("At %1 the function has no value for the data or for some simulation. The "
                    "envelopes and tests leave them out.")
                .arg(counted(untested, "distance")));
    return result;
}

std::vector<FollowUp> waysToWeight(const DataSet& data) {
    std::vector<FollowUp> steps{weighting()};
    if (!data.habitat.empty())
        steps.push_back({"Allow for Habitat", "Weight each point by the density that the layers predict",
                         [](Settings& settings) { weightBy(settings, Weighting::Covariates); }});
    return steps;
}

Cautions curveCautions(const Scope& scope, const Settings& settings, ClassPair classes) {
    const Weighting weights = settings[curveWeighting];
    Cautions cautions;
    if (weights == Weighting::None && settings.null.kind == NullKind::Heterogeneous)
        cautions.add(smoothedButUnweighted, nullCaveat(NullKind::Heterogeneous, weights), {weighting()});
    cautions += distanceCautions(scope, settings, classes.from, weights);
    return cautions += heavyPointCautions(scope, settings, classes);
}

const Analysis& curveAnalysis() {
    static const Analysis analysis{.id = "curve",
                                   .pages = {neighboursPage, distancesPage},
                                   .settings = {&curveFunction, &focusSetting, &curveCorrection,
                                                &curveDistances, &curveWeighting, &curveKernelWidth,
                                                &markColumn, &nullSetting, &labelStrata, &curveBandwidth,
                                                &curveSimulations, &seedOption},
                                   .prepare = prepare,
                                   .exports = {.plot = "Envelope",
                                               .plotValues = "Envelope Values",
                                               .simulations = "Simulated Curves",
                                               .longTable = "Long Table"},
                                   .usualNull = usualCurveNullFor,
                                   .retest = retest,
                                   .canPool = true,
                                   .isLeftOutOn = hasNoCellToShow};
    return analysis;
}

void addCurves(Registry& registry) {
    registry.analyses.push_back(&curveAnalysis());
    registry.pages.push_back(
        {.id = distancesPage,
         .name = "Distances",
         .question = "At what distance?",
         .shortcut = 3,
         .needs = Needs::Points,
         .subject = subjectOf,
         .help =
             [](const Settings& settings) {
                 const CurveInfo& function = infoOf(settings[curveFunction]);
                 return HelpTopic{function.subject == CurveSubject::Places ? "methods" : "sizes-and-fates",
                                  toQString(function.id) + ":"};
             },
         .introduction =
             [](const Settings& settings) { return toQString(infoOf(settings[curveFunction]).description); },
         .tableName = "Tests",
         .tableRole = PageInfo::TableRole::Folded,
         .proposeChance = proposeForFocus});
    registry.commands.push_back(
        {"curve", "a distance function with its envelopes", Needs::Points, {&curveAnalysis()}, checkFlags});
}

} // namespace sympatry
