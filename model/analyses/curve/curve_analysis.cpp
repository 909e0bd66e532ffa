#include "model/analyses/curve/curve_analysis.h"

#include "engine/statistics/curves/curve_simulation.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/messages.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    const auto scope = makeScope(data, settings.scope);
    const CurveRequest request = curveRequest(settings, scope->classPair(settings.focus));
    requireRoom(settings[curveSimulations], request.distances.empty()
                                                ? defaultDistances(*scope->window).size()
                                                : request.distances.size());
    const auto simulation = std::make_shared<const CurveSimulation>(scope->pattern, *scope->window, request,
                                                                    scope->nullModel(settings.null), stop);
    const auto summarise = [scope, simulation, alpha = settings.alpha](const Progress& progress) {
        return summariseCurve(scope, simulation->request(), simulation->null(), simulation->observed(),
                              progress.replicates, alpha);
    };
    return Prepared{simulation, settings[curveSimulations], settings,
                    scope->distanceWarnings(settings.null.kind), summarise};
}

QString subjectOf(const Settings& settings) {
    return QStringList{toQString(infoOf(settings[curveFunction]).id), settings.focus.text(),
                       toQString(infoOf(settings.null.kind).name)}
        .join(", ");
}

} // namespace

std::shared_ptr<CurveResult> summariseCurve(std::shared_ptr<const Scope> scope, const CurveRequest& request,
                                            const Sampler& null, std::span<const double> observed,
                                            const Replicates& replicates, double alpha) {
    auto result = std::make_shared<CurveResult>();
    result->request = request;
    result->observed = curveOf(observed);
    result->envelope = makeEnvelope(request.distances, observed, replicates, alpha);
    const double intensity =
        static_cast<double>(null.observed(request.classes).to.size()) / scope->window->area();
    for (const double r : request.distances)
        result->underCsr.emplace_back(infoOf(request.function).underCsr(r, intensity));
    result->parameters = null.parameters();
    std::erase_if(result->parameters, [&](const ClassParameters& each) {
        return each.label != request.classes.from && each.label != request.classes.to;
    });
    result->scope = std::move(scope);
    if (const std::size_t untested = observed.size() - result->envelope.testedDistances)
        result->warnings << QString(
                                "At %1 the function has no value for the data or for some simulation. The "
                                "envelopes and tests leave them out.")
                                .arg(counted(untested, "distance"));
    return result;
}

const Analysis& curveAnalysis() {
    static const Analysis analysis{.id = "curve",
                                   .pages = {neighboursPage, distancesPage},
                                   .settings = {&curveFunction, &focusSetting, &curveCorrection,
                                                &curveDistances, &nullSetting, &bandwidthSetting,
                                                &curveSimulations, &seedOption},
                                   .prepare = prepare,
                                   .exports = {"Envelope", "Envelope Values", "Simulated Curves"},
                                   .usualNull = usualNullFor};
    return analysis;
}

void addCurves(Registry& registry) {
    registry.analyses.push_back(&curveAnalysis());
    registry.pages.push_back(
        {.id = distancesPage,
         .name = "Distances",
         .shortcut = 3,
         .needs = Needs::Points,
         .subject = subjectOf,
         .help =
             [](const Settings& settings) {
                 return HelpTopic{"methods", toQString(infoOf(settings[curveFunction]).id) + ":"};
             },
         .introduction =
             [](const Settings& settings) { return toQString(infoOf(settings[curveFunction]).description); },
         .tableName = "Tests"});
    registry.commands.push_back(
        {"curve", "a distance function with its envelopes", Needs::Points, {&curveAnalysis()}});
}

} // namespace sympatry
