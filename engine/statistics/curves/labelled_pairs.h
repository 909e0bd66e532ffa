#pragma once

#include "engine/functions/pair_counter.h"
#include "engine/patterns/pattern.h"
#include "engine/shared_work.h"
#include "engine/statistics/lane_sums.h"
#include "engine/statistics/stored_once.h"

namespace sympatry {

/// The pairs of a fixed set of points, summed for a batch of labellings in one pass.
class LabelledPairs {
public:
    static constexpr std::size_t defaultTermBudget = 12'000'000;

    /// The masks mark the points that any labelling can make a centre or a target. The counter and the points
    /// must outlive this object.
    LabelledPairs(const PairCounter& counter, std::span<const Point> points, const PointMask& canBeCentre,
                  const PointMask& canBeTarget);

    /// Terms that are not stored are worked out again in every pass, to the same last digit.
    void storeTerms(const std::stop_token& stop, std::size_t budget = defaultTermBudget) const;

    /// The totals of each of the first `labellings` lanes. Both spans have one mask for each point.
    std::vector<PairTotals> count(std::span<const WideMask> centres, std::span<const WideMask> targets,
                                  std::size_t labellings, const std::stop_token& stop) const;

private:
    struct Centre {
        std::uint32_t point;
        /// DiscFilter::nobody if it is never a target.
        std::uint32_t asTarget;
    };

    /// The terms of the first centres of a part.
    struct StoredPart {
        std::vector<TermBlock> blocks;
        std::size_t centres = 0;
    };

    const PairCounter& m_counter;
    std::span<const Point> m_points;
    std::vector<Centre> m_centres;
    std::vector<std::uint32_t> m_targets;
    std::vector<Point> m_targetPlaces;
    CellGrid m_grid;
    Parts m_parts;
    StoredOnce<std::vector<StoredPart>> m_stored;
};

} // namespace sympatry
