#include "model/analysis/curve_analysis.h"

#include "model/messages.h"

namespace sympatry {

ClassPair classPairOf(const Study& study, const Focus& focus) {
    if (focus.from.isEmpty() && !focus.to.isEmpty())
        refuse("A curve to a class must also start from one.", "--from");
    ClassPair pair;
    if (!focus.from.isEmpty())
        pair.from = study.labelOf(focus.from);
    if (focus.isPair())
        pair.to = study.labelOf(focus.to);
    return pair;
}

Job curveJob(std::shared_ptr<const DataSet> data, const Settings& settings) {
    return [data = std::move(data), settings](const std::stop_token& stop) {
        const auto study = makeStudy(data, settings.study);
        const CurveSettings& curve = settings.curve;
        const auto simulation = std::make_shared<const CurveSimulation>(
            study->pattern, *study->window,
            CurveRequest{curve.function, classPairOf(*study, curve.focus), curve.distances, curve.correction},
            study->nullModel(settings.null), stop);
        const auto summarise = [study, simulation, alpha = settings.alpha](const Replicates& replicates) {
            auto result = std::make_shared<CurveResult>();
            result->study = study;
            result->request = simulation->request();
            result->observed = curveOf(simulation->observed());
            result->envelope =
                makeEnvelope(result->request.distances, simulation->observed(), replicates, alpha);
            if (const std::size_t untested = result->observed.size() - result->envelope.testedDistances)
                result->warnings << QString("At %1 the function has no value for the data or for some "
                                            "simulation. The envelopes and tests leave them out.")
                                        .arg(counted(untested, "distance"));
            return result;
        };
        return Prepared{simulation, curve.simulations, settings, study->warnings + study->windowWarnings(),
                        summarise};
    };
}

} // namespace sympatry
