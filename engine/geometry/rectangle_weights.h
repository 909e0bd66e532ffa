#pragma once

#include "engine/geometry/point.h"

#include <algorithm>
#include <span>

namespace sympatry {

/// From a place in a rectangle to the nearer side of each opposite pair. A circle of up to half the shorter
/// side can cross no other.
struct SideGaps {
    double closer;
    double farther;

    static SideGaps of(Point place, const Box& box) {
        const double across = std::max(0.0, std::min(place.x - box.low.x, box.high.x - place.x));
        const double up = std::max(0.0, std::min(place.y - box.low.y, box.high.y - place.y));
        return {std::min(across, up), std::max(across, up)};
    }
};

/// For such circles around one centre, adds what the isotropic weight has above 1: the angle outside the
/// rectangle over that inside. One no larger than `smallestRadius` gets nothing. There must be a whole number
/// of groups of radii (arcGroupSize).
void addEdgeExcess(SideGaps centre, std::span<const double> radii, double smallestRadius,
                   std::span<double> weights);

/// The same for circles that each have a centre of their own.
void addEdgeExcess(std::span<const double> closer, std::span<const double> farther,
                   std::span<const double> radii, double smallestRadius, std::span<double> weights);

} // namespace sympatry
