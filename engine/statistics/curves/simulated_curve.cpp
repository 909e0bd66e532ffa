#include "engine/statistics/curves/simulated_curve.h"

#include "engine/statistics/curves/curve_simulation.h"
#include "engine/statistics/curves/label_curve.h"
#include "engine/statistics/curves/mark_curve.h"

namespace sympatry {

std::unique_ptr<SimulatedCurve> simulateCurve(const Pattern& pattern, const Window& window,
                                              const CurveRequest& request, const NullModel& null,
                                              const std::stop_token& stop) {
    const CurveSubject subject = infoOf(request.function).subject;
    if (subject == CurveSubject::Marks)
        return std::make_unique<MarkCurve>(pattern, window, request, null, stop);
    if (subject == CurveSubject::Labels)
        return std::make_unique<LabelCurve>(pattern, window, request, null, stop);
    return std::make_unique<CurveSimulation>(pattern, window, request, null, stop);
}

} // namespace sympatry
