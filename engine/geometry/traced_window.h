#pragma once

#include "engine/geometry/window.h"

namespace sympatry {

enum class Gaps { Filled, Kept };

/// The union of the grid squares that hold a point. The grid's lines are at multiples of `cell`.
Window tracedWindow(std::span<const Point> points, double cell, Gaps gaps = Gaps::Filled);

/// A round side at which a square expects a dozen points or more, and so is seldom empty by chance.
double usualTraceCell(std::span<const Point> points);

} // namespace sympatry
