#pragma once

#include "engine/geometry/region.h"

namespace sympatry {

Ring convexHull(std::span<const Point> points);

/// Whether the closed path crosses or touches itself.
bool crossesItself(const Ring& ring);

} // namespace sympatry
