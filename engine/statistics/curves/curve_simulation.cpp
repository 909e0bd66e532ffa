#include "engine/statistics/curves/curve_simulation.h"

#include "engine/errors.h"

namespace sympatry {
namespace {

CurveRequest checked(CurveRequest request, const Pattern& pattern, const Window& window,
                     const NullModel& null) {
    if (const auto reason = whyUnavailable(null.kind, pattern.classCount, window))
        throw InputError(*reason);
    if (const auto reason = whyNoCurve(pattern, request, null))
        throw InputError(*reason);
    return completed(std::move(request), window);
}

} // namespace

CurveSimulation::CurveSimulation(const Pattern& pattern, const Window& window, CurveRequest request,
                                 const NullModel& null, const std::stop_token& stop)
    : m_request(checked(std::move(request), pattern, window, null)),
      m_null(pattern, window, {&m_request.classes, 1}, null, stop),
      m_function(
          makeEstimator(m_request, window, m_null.observed(m_request.classes), pattern.tieTolerance(), stop)),
      m_observed(m_request.distances.size()), m_lanes(pattern, m_null) {
    prepareWeights(m_null, pattern, window, m_request, null.kind);
    m_function->evaluate(m_null.observed(m_request.classes), m_observed, stop);
    m_lanes.add(*m_function, m_request, 0);
}

std::size_t CurveSimulation::batchSize() const {
    if (!m_lanes.empty())
        return LaneSums::lanes;
    const Sample sample = m_null.observed(m_request.classes);
    return std::clamp<std::size_t>(20'000 / (sample.from.size() + sample.to.size()), 1, 32);
}

void CurveSimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    if (!m_lanes.empty()) {
        m_lanes.simulate(batch, stop);
        return;
    }
    for (std::size_t i = 0; i < batch.size(); ++i) {
        Sampler::Draw draw(m_null, batch.seed(), batch.first() + i);
        m_function->evaluate(draw.sampleOf(m_request.classes), batch.row(i), stop);
    }
}

} // namespace sympatry
