#pragma once

#include "engine/pattern.h"
#include "engine/statistics/curves/pair_counter.h"

namespace sympatry {

/// The pairs of a fixed set of points, summed for a batch of labellings in one pass.
class LabelledPairs {
public:
    static constexpr std::size_t lanes = 64;
    static constexpr std::size_t defaultTermBudget = 12'000'000;

    /// Bit i says whether a point is of the class in labelling i.
    using LaneMask = std::uint64_t;

    struct Term {
        std::uint32_t centre;
        std::uint32_t target;
        double weight;
    };

    /// The terms of a run of centres, in order of slot, so that a slot's sums can stay in registers.
    struct Block {
        std::vector<Term> terms;
        std::vector<std::uint32_t> slotEnds;
    };

    /// The masks mark the points that any labelling can make a centre or a target. Terms beyond `termBudget`
    /// are worked out again in every pass. The counter must outlive this object.
    LabelledPairs(const PairCounter& counter, std::span<const Point> points, const PointMask& canBeCentre,
                  const PointMask& canBeTarget, const std::stop_token& stop,
                  std::size_t termBudget = defaultTermBudget);

    /// The totals of each of the first `labellings` lanes. Both spans have one mask for each point.
    std::vector<PairTotals> count(std::span<const LaneMask> centres, std::span<const LaneMask> targets,
                                  std::size_t labellings, const std::stop_token& stop) const;

private:
    class BlockFinder;

    const PairCounter& m_counter;
    std::vector<Point> m_points;
    std::vector<Point> m_targetPlaces;
    std::vector<std::uint32_t> m_targetPoints;
    std::vector<Block> m_storedBlocks;
    std::uint32_t m_firstUnstored = 0;
};

} // namespace sympatry
