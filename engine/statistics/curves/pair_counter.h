#pragma once

#include "engine/geometry/cell_grid.h"
#include "engine/geometry/circle_cover.h"
#include "engine/geometry/shift_overlap.h"
#include "engine/statistics/curves/correction.h"
#include "engine/statistics/curves/distance_bins.h"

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

/// Turns each pair of points into terms that add a weight to a slot. The terms do not depend on labels, so
/// one list of them serves any number of labellings.
class PairCounter {
public:
    enum class Moments { No, Yes };

    /// The target of a term that counts once for its centre, whatever the targets are.
    static constexpr std::uint32_t anyTarget = std::numeric_limits<std::uint32_t>::max();
    static constexpr double largestEdgeWeight = 100;

    /// The window must outlive the counter.
    PairCounter(const Window& window, std::span<const double> distances, Correction correction,
                Moments moments, double tolerance, const std::stop_token& stop);

    std::size_t slotCount() const { return std::size_t{m_channels} * channelSize(); }
    PairTotals totals(std::span<const double> sums) const;

    /// With `samePoints`, both spans hold the same points, and no point pairs with itself.
    PairTotals count(std::span<const Point> centres, std::span<const Point> targets, bool samePoints,
                     const std::stop_token& stop) const;

    /// One thread's view of a set of targets, which must outlive it.
    class Scanner {
    public:
        Scanner(const PairCounter& counter, std::span<const Point> targets);

        /// Calls add(target, slot, weight) for each term of the pairs around a centre.
        template <class Add>
        void forEachTerm(Point centre, Add&& add);

    private:
        /// Fills the four arrays, and returns the number of pairs.
        std::size_t findPairs(Point centre);

        const PairCounter& m_counter;
        std::span<const Point> m_targets;
        CellGrid m_grid;
        CircleCover m_cover;
        std::vector<std::uint32_t> m_numbers;
        std::vector<double> m_distances;
        std::vector<double> m_weights;
        std::vector<std::uint32_t> m_bins;
    };

private:
    /// One more than the bins: the last slot takes what is out of range.
    std::uint32_t channelSize() const { return m_bins.size() + 1; }

    const Window& m_window;
    DistanceBins m_bins;
    Correction m_correction;
    std::uint32_t m_channels;
    double m_tolerance;
    std::optional<ShiftOverlap> m_overlap;
};

template <class Add>
void PairCounter::Scanner::forEachTerm(Point centre, Add&& add) {
    const std::size_t pairs = findPairs(centre);
    const DistanceBins& bins = m_counter.m_bins;
    const std::uint32_t channel = m_counter.channelSize();
    if (m_counter.m_correction == Correction::Border) {
        // A pair counts from its own distance until the circle reaches the edge.
        const std::uint32_t edgeBin = bins.binOf(m_counter.m_window.distanceToEdge(centre));
        add(anyTarget, channel, 1.0);
        add(anyTarget, channel + edgeBin, -1.0);
        for (std::size_t i = 0; i < pairs; ++i) {
            if (const std::uint32_t bin = m_bins[i]; bin < edgeBin) {
                add(m_numbers[i], bin, 1.0);
                add(m_numbers[i], edgeBin, -1.0);
            }
        }
        return;
    }
    if (m_counter.m_channels == 1) {
        for (std::size_t i = 0; i < pairs; ++i)
            add(m_numbers[i], m_bins[i], m_weights[i]);
        return;
    }
    for (std::size_t i = 0; i < pairs; ++i) {
        const double distance = m_distances[i];
        add(m_numbers[i], m_bins[i], m_weights[i]);
        add(m_numbers[i], m_bins[i] + channel, m_weights[i] * distance);
        add(m_numbers[i], m_bins[i] + 2 * channel, m_weights[i] * distance * distance);
    }
}

} // namespace sympatry
