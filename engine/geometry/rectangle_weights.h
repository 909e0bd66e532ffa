#pragma once

#include "engine/geometry/point.h"

#include <algorithm>
#include <cstdint>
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

struct RadiusLimits {
    /// A circle no larger has the weight 1.
    double smallest;
    /// None is larger.
    double largest;
};

/// Writes the isotropic weights of such circles around one centre. There must be a whole number of groups of
/// radii (arcGroupSize).
void weighInRectangle(SideGaps centre, std::span<const double> radii, RadiusLimits limits,
                      std::span<double> weights);

/// The same, plus the weight of an equal circle around each pair's other end, which is at gaps[others[i]].
void weighBothWays(SideGaps centre, std::span<const SideGaps> gaps, std::span<const std::uint32_t> others,
                   std::span<const double> radii, RadiusLimits limits, std::span<double> weights);

} // namespace sympatry
