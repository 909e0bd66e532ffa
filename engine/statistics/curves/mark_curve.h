#pragma once

#include "engine/nulls/mark_shuffle.h"
#include "engine/statistics/curves/fixed_pair_curve.h"

namespace sympatry {

/// The functions of marks, as the second class's are shuffled (Stoyan and Stoyan 1994). With w as in
/// RingPairs:
///
/// kmm(r) = Σ w m_i m_j / Σ w, over the product of the classes' mean marks;
///
/// km(r) = Σ w m_j / Σ w, over the second class's mean mark;
///
/// γ(r) = Σ w (m_i − m_j)²/2 / Σ w, over the marks' variance.
///
/// Where marks vary across the window as a whole, all three depart at every distance.
class MarkCurve final : public FixedPairCurve {
public:
    /// Every point of the two classes needs a mark. The window must outlive the simulation.
    MarkCurve(const Pattern& pattern, const Window& window, const CurveRequest& request,
              const NullModel& null, const std::stop_token& stop = {});

    std::size_t targetCount() const override { return m_targets.ids.size(); }
    std::vector<double> denominators() const override { return m_divisors; }
    /// The points of the second class, and their marks in a replicate.
    std::span<const std::uint32_t> targetIds() const { return m_targets.ids; }
    std::vector<double> draw(Random& random) const override { return m_shuffle.draw(random); }

private:
    struct Members {
        std::vector<Point> places;
        std::vector<std::uint32_t> ids;
        std::vector<double> marks;
    };

    static Members membersOf(const Pattern& pattern, std::optional<Label> label, CurveKind function);
    LaneValues curvesOf(const LaneValues& values, const std::stop_token& stop) const override;

    Members m_centres;
    Members m_targets;
    MarkShuffle m_shuffle;
    RingPairs m_pairs;
    /// For km, which is linear in the marks.
    std::vector<double> m_byTarget;
    std::vector<double> m_divisors;
};

} // namespace sympatry
