#pragma once

#include "engine/geometry/window.h"

namespace sympatry {

enum class Gaps { Filled, Kept };

/// The union of the grid squares that hold a point. The grid's lines are at multiples of `cell`.
Window tracedWindow(std::span<const Point> points, double cell, Gaps gaps = Gaps::Filled);

} // namespace sympatry
