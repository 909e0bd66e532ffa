#pragma once

#include "engine/geometry/point.h"

#include <cstdint>
#include <span>
#include <vector>

namespace sympatry {

/// For each of some distinct places, in order, those whose Thiessen polygon shares an edge with its own. The
/// polygons are not cut at any window. Places within a billionth of the map's width count as one, and as
/// neighbours.
std::vector<std::vector<std::uint32_t>> thiessenNeighbours(std::span<const Point> places);

} // namespace sympatry
