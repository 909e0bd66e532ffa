#pragma once

#include "engine/statistics/curves/ring_pairs.h"
#include "engine/statistics/curves/simulated_curve.h"

namespace sympatry {

/// A function of pairs that stay where they are, while a value at each point is shuffled.
class FixedPairCurve : public SimulatedCurve {
public:
    std::size_t batchSize() const final { return 64; }
    void simulate(Batch& batch, const std::stop_token& stop) const final;

    const CurveRequest& request() const final { return m_request; }
    std::span<const double> observed() const final { return m_observed; }

protected:
    FixedPairCurve(const CurveRequest& request, const Window& window)
        : m_request(completed(request, window)) {}

    /// One replicate's values: the marks, or the labels.
    virtual std::vector<double> draw(Random& random) const = 0;
    /// For each lane of values, the curve; a distance takes the place of a point.
    virtual LaneValues curvesOf(const LaneValues& values, const std::stop_token& stop) const = 0;

    /// Call it last in a constructor, with the real values.
    void observe(const LaneValues& curves);
    static LaneValues inOneLane(std::span<const double> values);
    RingPairs::Rings ringsIn(const Window& window, std::size_t targets, double tolerance) const;
    /// Σ value × the point's sum at each distance, for sums by centre or by target.
    LaneValues weightedSums(const std::vector<double>& byPoint, const LaneValues& values) const;
    std::vector<double> totalsOf(const std::vector<double>& byPoint) const;
    /// Where a divisor is 0, there is no value.
    static LaneValues divided(LaneValues sums, std::span<const double> divisors);

private:
    CurveRequest m_request;
    std::vector<double> m_observed;
};

} // namespace sympatry
