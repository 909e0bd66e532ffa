#pragma once

#include "engine/geometry/edge_sight.h"

#include <cstdint>

namespace sympatry {

/// Radii are tried in whole groups of this many, whatever the processor's vector width.
constexpr std::uint32_t arcGroupSize = 8;

/// The radii, by index, that an edge is tried on: a whole number of groups.
struct RadiusRange {
    std::uint32_t begin;
    std::uint32_t end;
};

/// For each edge, and each radius in its range, takes from the angle the signed angle of the part of the edge
/// that lies inside that circle. The result is the same on every processor.
void subtractHiddenArcs(std::span<const SeenEdge> edges, std::span<const RadiusRange> ranges,
                        std::span<const double> radii, std::span<double> angles);
/// Tries every edge on every radius, of which there must be a whole number of groups.
void subtractHiddenArcs(std::span<const SeenEdge> edges, std::span<const double> radii,
                        std::span<double> angles);

/// Turns each angle that is seen of a circle into the weight 2π / angle, up to `largestWeight`. A circle no
/// larger than `smallestRadius` gets 1.
void invertAngles(std::span<const double> radii, std::span<double> angles, double smallestRadius,
                  double largestWeight);

} // namespace sympatry
