#include "engine/statistics/curves/pooled_curve.h"

#include "engine/random.h"

#include <limits>

namespace sympatry {

void CurvePool::add(std::span<const double> values, std::span<const double> denominators) {
    for (std::size_t i = 0; i < m_sums.size(); ++i) {
        if (std::isnan(values[i]))
            continue;
        const double root = values[i] + m_request.distances[i];
        m_sums[i] += denominators[i] * (m_request.function == CurveKind::L ? root * root : values[i]);
        m_denominators[i] += denominators[i];
    }
}

std::vector<double> CurvePool::values() const {
    std::vector<double> pooled(m_sums.size(), std::numeric_limits<double>::quiet_NaN());
    for (std::size_t i = 0; i < pooled.size(); ++i) {
        if (m_denominators[i] > 0)
            pooled[i] = m_sums[i] / m_denominators[i];
        if (m_request.function == CurveKind::L)
            pooled[i] = std::sqrt(pooled[i]) - m_request.distances[i];
    }
    return pooled;
}

PooledCurve::PooledCurve(std::vector<Part> parts, Parts kept)
    : m_parts(std::move(parts)), m_kept(kept), m_observed(observedPool().values()) {}

CurvePool PooledCurve::observedPool() const {
    CurvePool pool(request());
    for (const Part& part : m_parts)
        pool.add(part.curve->observed(), part.curve->denominators());
    return pool;
}

std::size_t PooledCurve::batchSize() const {
    std::size_t size = 1;
    for (const Part& part : m_parts)
        size = std::max(size, part.curve->batchSize());
    return size;
}

std::size_t PooledCurve::targetCount() const {
    std::size_t count = 0;
    for (const Part& part : m_parts)
        count += part.curve->targetCount();
    return count;
}

void PooledCurve::simulate(Batch& batch, const std::stop_token& stop) const {
    std::vector<CurvePool> pools(batch.size(), CurvePool(request()));
    for (std::size_t offset = 0; const Part& part : m_parts) {
        offset += m_observed.size();
        Batch own(seedOfPlot(batch.seed(), part.plot), batch.first(), batch.size(), m_observed.size());
        part.curve->simulate(own, stop);
        for (std::size_t i = 0; i < batch.size(); ++i) {
            pools[i].add(own.row(i), part.curve->denominatorsIn(own.seed(), own.first() + i));
            if (keepsParts())
                std::ranges::copy(own.row(i), batch.row(i).subspan(offset).begin());
        }
    }
    for (std::size_t i = 0; i < batch.size(); ++i)
        std::ranges::copy(pools[i].values(), batch.row(i).begin());
}

} // namespace sympatry
