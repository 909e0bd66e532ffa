#include "engine/statistics/curves/fixed_pair_curve.h"

#include "engine/random.h"

#include <limits>
#include <numeric>

namespace sympatry {

void FixedPairCurve::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t first = 0; first < batch.size(); first += batchSize()) {
        const std::size_t count = std::min(batchSize(), batch.size() - first);
        std::optional<LaneValues> values;
        for (std::size_t lane = 0; lane < count; ++lane) {
            Random random(batch.seed(), batch.first() + first + lane);
            const std::vector<double> drawn = draw(random);
            if (!values)
                values.emplace(drawn.size(), count);
            values->setLane(lane, drawn);
        }
        const LaneValues curves = curvesOf(*values, stop);
        for (std::size_t lane = 0; lane < count; ++lane)
            for (std::size_t ring = 0; ring < width(); ++ring)
                batch.row(first + lane)[ring] = curves.at(ring, lane);
    }
}

void FixedPairCurve::observe(const LaneValues& curves) {
    for (std::size_t ring = 0; ring < m_request.distances.size(); ++ring)
        m_observed.push_back(curves.at(ring, 0));
}

LaneValues FixedPairCurve::inOneLane(std::span<const double> values) {
    LaneValues lanes(values.size(), 1);
    lanes.setLane(0, values);
    return lanes;
}

RingPairs::Rings FixedPairCurve::ringsIn(const Window& window, std::size_t targets, double tolerance) const {
    return {m_request.distances, m_request.halfWidth.value_or(kernelHalfWidth(window.area(), targets)),
            *m_request.correction, tolerance};
}

LaneValues FixedPairCurve::weightedSums(const std::vector<double>& byPoint, const LaneValues& values) const {
    const std::size_t rings = m_request.distances.size();
    std::vector<std::uint32_t> places(rings);
    std::iota(places.begin(), places.end(), 0U);
    const std::vector<double> ones(values.lanes, 1.0);
    std::vector<std::uint32_t> target(rings);
    LaneValues sums(rings, values.lanes);
    for (std::uint32_t point = 0; point < byPoint.size() / rings; ++point) {
        std::ranges::fill(target, point);
        addPairTerms(PairTerm::Product, {target, places, std::span(byPoint).subspan(point * rings, rings)},
                     ones, values.values, sums.values);
    }
    return sums;
}

std::vector<double> FixedPairCurve::totalsOf(const std::vector<double>& byPoint) const {
    std::vector<double> totals(m_request.distances.size());
    for (std::size_t i = 0; i < byPoint.size(); ++i)
        totals[i % totals.size()] += byPoint[i];
    return totals;
}

LaneValues FixedPairCurve::divided(LaneValues sums, std::span<const double> divisors) {
    for (std::size_t i = 0; i < sums.values.size(); ++i) {
        const double divisor = divisors[i / sums.lanes];
        sums.values[i] = divisor > 0 ? sums.values[i] / divisor : std::numeric_limits<double>::quiet_NaN();
    }
    return sums;
}

} // namespace sympatry
