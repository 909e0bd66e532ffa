#include "model/analysis/curve_analysis.h"

#include "engine/statistics/curves/curve_simulation.h"
#include "model/messages.h"

namespace sympatry {

std::shared_ptr<CurveResult> summariseCurve(std::shared_ptr<const Study> study, const CurveRequest& request,
                                            const CurveNull& null, std::span<const double> observed,
                                            const Replicates& replicates, double alpha) {
    auto result = std::make_shared<CurveResult>();
    result->request = request;
    result->observed = curveOf(observed);
    result->envelope = makeEnvelope(request.distances, observed, replicates, alpha);
    const double intensity =
        static_cast<double>(null.observed(request.classes).to.size()) / study->window->area();
    for (const double r : request.distances)
        result->underCsr.emplace_back(infoOf(request.function).underCsr(r, intensity));
    result->parameters = null.parameters();
    std::erase_if(result->parameters, [&](const ClassParameters& each) {
        return each.label != request.classes.from && each.label != request.classes.to;
    });
    result->study = std::move(study);
    if (const std::size_t untested = observed.size() - result->envelope.testedDistances)
        result->warnings << QString(
                                "At %1 the function has no value for the data or for some simulation. The "
                                "envelopes and tests leave them out.")
                                .arg(counted(untested, "distance"));
    return result;
}

Job curveJob(std::shared_ptr<const DataSet> data, const Settings& settings) {
    return [data = std::move(data), settings](const std::stop_token& stop) {
        const auto study = makeStudy(data, settings.study);
        const CurveSettings& curve = settings.curve;
        requireRoom(curve.simulations, curve.distances.empty() ? defaultDistances(*study->window).size()
                                                               : curve.distances.size());
        const auto simulation = std::make_shared<const CurveSimulation>(
            study->pattern, *study->window,
            CurveRequest{curve.function, study->classPair(curve.focus), curve.distances, curve.correction},
            study->nullModel(settings.null), stop);
        const auto summarise = [study, simulation, alpha = settings.alpha](const Progress& progress) {
            return summariseCurve(study, simulation->request(), simulation->null(), simulation->observed(),
                                  progress.replicates, alpha);
        };
        return Prepared{simulation, curve.simulations, settings, study->distanceWarnings(settings.null.kind),
                        summarise};
    };
}

} // namespace sympatry
