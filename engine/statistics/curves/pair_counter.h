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

    /// One thread's view of a set of targets.
    class Scanner {
    public:
        Scanner(const PairCounter& counter, std::span<const Point> targets)
            : m_counter(counter), m_grid(targets, counter.m_bins.reach() * (1 + 1e-12)),
              m_cover(counter.m_window, counter.m_bins.reach()) {}

        /// Calls add(target, slot, weight) for each term of the pairs around a centre.
        template <class Add>
        void forEachTerm(Point centre, Add&& add);

    private:
        template <class Add, class Weigh>
        void addWeighted(Point centre, Add& add, Weigh weigh) const;

        const PairCounter& m_counter;
        CellGrid m_grid;
        CircleCover m_cover;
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

template <class Add, class Weigh>
void PairCounter::Scanner::addWeighted(Point centre, Add& add, Weigh weigh) const {
    const std::uint32_t channel = m_counter.channelSize();
    const bool withMoments = m_counter.m_channels == 3;
    m_grid.forEachNear(centre, [&](std::uint32_t target, Point offset, double distance) {
        const std::uint32_t bin = m_counter.m_bins.binOf(distance);
        const double weight = weigh(offset, distance);
        add(target, bin, weight);
        if (withMoments) {
            add(target, bin + channel, weight * distance);
            add(target, bin + 2 * channel, weight * distance * distance);
        }
    });
}

template <class Add>
void PairCounter::Scanner::forEachTerm(Point centre, Add&& add) {
    const auto inverse = [](double share) { return 1 / std::max(share, 1 / largestEdgeWeight); };
    switch (m_counter.m_correction) {
    case Correction::Isotropic:
        m_cover.moveTo(centre);
        addWeighted(centre, add, [&](Point, double distance) {
            const double share = distance > m_counter.m_tolerance ? m_cover.shareInside(distance) : 1;
            return share == 1 ? 1 : inverse(share);
        });
        break;
    case Correction::Translation:
        addWeighted(centre, add, [&](Point offset, double) {
            return inverse(m_counter.m_overlap->area(offset) / m_counter.m_window.area());
        });
        break;
    case Correction::None:
        addWeighted(centre, add, [](Point, double) { return 1.0; });
        break;
    case Correction::Border: {
        // A pair counts from its own distance until the circle reaches the edge.
        const std::uint32_t edgeBin = m_counter.m_bins.binOf(m_counter.m_window.distanceToEdge(centre));
        add(anyTarget, m_counter.channelSize(), 1.0);
        add(anyTarget, m_counter.channelSize() + edgeBin, -1.0);
        m_grid.forEachNear(centre, [&](std::uint32_t target, Point, double distance) {
            if (const std::uint32_t bin = m_counter.m_bins.binOf(distance); bin < edgeBin) {
                add(target, bin, 1.0);
                add(target, edgeBin, -1.0);
            }
        });
        break;
    }
    }
}

} // namespace sympatry
