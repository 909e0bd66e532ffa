#pragma once

#include "engine/functions/correction.h"
#include "engine/functions/distance_bins.h"
#include "engine/geometry/cell_grid.h"
#include "engine/geometry/circle_cover.h"
#include "engine/geometry/rectangle_weights.h"
#include "engine/geometry/shift_overlap.h"
#include "engine/terms.h"

#include <optional>

namespace sympatry {

/// Totals over the pairs no farther apart than each distance.
struct PairTotals {
    /// Σ e, for the edge weight e.
    std::vector<double> weight;
    /// Σ e·d and Σ e·d², if asked for. A quadratic kernel over any range of d follows from them exactly.
    std::vector<double> firstMoment;
    std::vector<double> secondMoment;
    /// With the border correction: the centres that are far enough from the edge to count.
    std::vector<double> centres;
};

/// A pair counts by the product of its points' weights. Both are empty for none.
struct PairWeights {
    std::span<const double> centres;
    std::span<const double> targets;
};

/// Turns each pair of points into terms that add a weight to a slot. The terms do not depend on labels, so
/// one list of them serves any number of labellings.
class PairCounter {
public:
    enum class Moments { No, Yes };

    static constexpr double largestEdgeWeight = 100;

    /// The window must outlive the counter.
    PairCounter(const Window& window, std::span<const double> distances, Correction correction,
                Moments moments, double tolerance, const std::stop_token& stop);

    std::size_t slotCount() const { return std::size_t{m_channels} * channelSize(); }
    /// Whether both give the same terms and totals.
    bool countsLike(const PairCounter& other) const {
        return &m_window == &other.m_window && m_bins == other.m_bins && m_correction == other.m_correction &&
               m_channels == other.m_channels && m_tolerance == other.m_tolerance;
    }
    PairTotals totals(std::span<const double> sums) const;

    /// With `samePoints`, both spans hold the same points, and no point pairs with itself; their weights may
    /// then differ only by a factor.
    PairTotals count(std::span<const Point> centres, std::span<const Point> targets, bool samePoints,
                     const std::stop_token& stop, PairWeights weights = {}) const;

    /// The totals for each group of targets, from one pass. No target may be a centre, and the border
    /// correction will not do.
    std::vector<PairTotals> countByGroup(std::span<const Point> centres, std::span<const Point> targets,
                                         std::span<const std::uint32_t> groupOf, std::size_t groups,
                                         const std::stop_token& stop, PairWeights weights) const;
    CellGrid gridOf(std::span<const Point> targets) const { return {targets, m_bins.reach() * (1 + 1e-12)}; }

    /// One thread's view of a set of targets. They and their grid must outlive it.
    class Scanner {
    public:
        Scanner(const PairCounter& counter, std::span<const Point> targets, const CellGrid& grid);

        /// Valid until the next call. `except` is the centre's own number, if it is among the targets.
        /// A term that counts whatever the targets are has the number after the last target.
        Terms termsAround(Point centre, std::uint32_t except = DiscFilter::nobody);

        /// The same without the terms of the moments, which follow from distances().
        Terms weightsAround(Point centre, std::uint32_t except = DiscFilter::nobody);
        /// Likewise, of the target at this place in the grid's order and those after it. A pair has the
        /// weights of both its directions. Only where hasSimpleWeights().
        Terms weightsAfter(std::uint32_t place);
        std::span<const double> distances() const { return m_pairs.radii; }

    private:
        Terms firstTerms(std::size_t count) const;
        void weigh(Point centre);
        /// Each turns the pairs into terms, in place, and returns their number.
        std::size_t addBorderTerms(Point centre, std::size_t pairs);
        std::size_t addMomentTerms(std::size_t pairs);
        void makeRoom(std::size_t terms);

        const PairCounter& m_counter;
        std::span<const Point> m_targets;
        const CellGrid& m_grid;
        CircleCover m_cover;
        /// The circle through each target in reach. Its angle becomes the pair's weight.
        CircleCover::Circles m_pairs;
        std::vector<std::uint32_t> m_bins;
        std::vector<SideGaps> m_gaps;
    };

private:
    /// One more than the bins: the last slot takes what is out of range.
    std::uint32_t channelSize() const { return m_bins.size() + 1; }

    /// Isotropic weights in a rectangle, for circles that cannot cross two opposite sides.
    bool hasSimpleWeights() const {
        return m_correction == Correction::Isotropic && m_window.shape() == Window::Shape::Rectangle &&
               2 * m_bins.reach() < m_window.shorterSide();
    }

    RadiusLimits radiusLimits() const { return {m_tolerance, m_bins.reach()}; }

    const Window& m_window;
    DistanceBins m_bins;
    Correction m_correction;
    std::uint32_t m_channels;
    double m_tolerance;
    std::optional<ShiftOverlap> m_overlap;
};

} // namespace sympatry
