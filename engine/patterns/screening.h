#pragma once

#include "engine/geometry/window.h"

#include <optional>

namespace sympatry {

// Quick looks at a pattern, for things that make a test reject when it should not.

/// Whether counts in quadrats, of two sizes, vary far more than those of a random scatter (χ² p < 0.005).
/// Uneven density counts too.
bool isClumped(std::span<const Point> points, const Window& window);

/// The variance over the mean of counts in quadrats that hold about so many points. It is 1 for a random
/// scatter, and where the points are too few to judge.
double dispersionIndex(std::span<const Point> points, const Window& window, double perQuadrat);

/// The step of the grid on which all the points lie, if it is so coarse that it shapes their distances.
std::optional<double> coarseRounding(std::span<const Point> points, const Window& window);

/// Whether the points leave more of their bounding box bare than a scatter over all of it would.
bool leavesCornersEmpty(std::span<const Point> points);

} // namespace sympatry
