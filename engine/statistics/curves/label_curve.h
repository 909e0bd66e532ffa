#pragma once

#include "engine/statistics/curves/fixed_pair_curve.h"

namespace sympatry {

/// How classes a and b are dealt among N fixed points, as mortality is tested (Wiegand and Moloney 2014).
/// With w as in RingPairs:
///
/// connection(r) = Σ w from a to b, over Σ w of all pairs;
///
/// share(r) = Σ w from a to b, over Σ w from a to all that are not a;
///
/// crowding(r) = A / (2πr (N − 1)) × (Σ w from a to all / n_a − Σ w from b to all / n_b).
///
/// Every class that is switched on counts among the N, so leave out those that could have met neither fate.
class LabelCurve final : public FixedPairCurve {
public:
    /// The pattern and the window must outlive the simulation.
    LabelCurve(const Pattern& pattern, const Window& window, const CurveRequest& request,
               const NullModel& null, const std::stop_token& stop = {});

    std::size_t targetCount() const override { return m_pointCount; }

    std::vector<double> denominators() const override;

private:
    std::vector<double> draw(Random& random) const override;
    LaneValues curvesOf(const LaneValues& values, const std::stop_token& stop) const override;

    Label m_first;
    Label m_second;
    std::size_t m_pointCount;
    std::vector<std::size_t> m_classSizes;
    Sampler m_null;
    RingPairs m_pairs;
    /// Where the function is linear in the labels, each point's part in it.
    std::vector<double> m_byPoint;
    std::vector<double> m_divisors;
};

} // namespace sympatry
