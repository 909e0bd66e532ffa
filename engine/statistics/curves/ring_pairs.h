#pragma once

#include "engine/functions/pair_counter.h"
#include "engine/statistics/curves/mark_lanes.h"

#include <stop_token>

namespace sympatry {

/// Values of points in several replicates: point by point, `lanes` to each.
struct LaneValues {
    /// A multiple of this fills whole vectors on any processor.
    static constexpr std::size_t laneStep = 8;

    LaneValues(std::size_t points, std::size_t replicates)
        : lanes((replicates + laneStep - 1) / laneStep * laneStep), values(points * lanes) {}
    void setLane(std::size_t lane, std::span<const double> ofPoints) {
        for (std::size_t i = 0; i < ofPoints.size(); ++i)
            values[i * lanes + lane] = ofPoints[i];
    }
    double at(std::size_t point, std::size_t lane) const { return values[point * lanes + lane]; }
    void operator+=(const LaneValues& other) {
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] += other.values[i];
    }

    std::size_t lanes;
    std::vector<double> values;
};

/// The pairs from some centres to some targets, each weighted by w = e κ(r − d) at every distance r: its edge
/// weight times an Epanechnikov kernel.
class RingPairs {
public:
    struct Rings {
        std::span<const double> distances;
        double halfWidth;
        Correction correction;
        double tolerance;
    };

    /// With `samePoints` both are the same, and no point pairs with itself. The window and the points must
    /// outlive this object.
    RingPairs(const Window& window, const Rings& rings, std::span<const Point> centres,
              std::span<const Point> targets, bool samePoints, const std::stop_token& stop);

    /// Σ w at each distance.
    std::vector<double> total(const std::stop_token& stop) const;
    /// Σ w of each centre's pairs, or of each target's: point by point, one value to a distance.
    std::vector<double> byCentre(const std::stop_token& stop) const;
    std::vector<double> byTarget(const std::stop_token& stop) const;
    /// Σ w × the term, with a distance in the place of a point.
    LaneValues sum(PairTerm term, const LaneValues& ofCentres, const LaneValues& ofTargets,
                   const std::stop_token& stop) const;

private:
    class Scanner;

    /// Adds up what add(sums, centre, terms) makes of each centre, in an order that no thread changes.
    template <class Add>
    LaneValues totalOf(std::size_t lanes, Add add, const std::stop_token& stop) const;
    void requireRoomFor(std::size_t points) const;

    std::vector<double> m_distances;
    double m_halfWidth;
    std::span<const Point> m_centres;
    std::span<const Point> m_targets;
    bool m_samePoints;
    PairCounter m_counter;
    CellGrid m_grid;
};

} // namespace sympatry
