#pragma once

#include "engine/geometry/point.h"

#include <cstdint>
#include <vector>

namespace sympatry {

/// The places round the edge of a scatter, anticlockwise from the leftmost (Duckham et al. 2008). It is the
/// boundary of their Delaunay triangulation, once that is eaten into behind outer edges longer than
/// `longest`. The places must be distinct, sorted, and have whole coordinates below 2²⁶. Empty if they lie on
/// one line.
std::vector<std::uint32_t> rimOf(std::span<const Point> places, double longest);

} // namespace sympatry
