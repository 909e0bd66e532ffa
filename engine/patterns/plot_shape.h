#pragma once

#include "engine/geometry/window.h"

#include <optional>

namespace sympatry {

// What the points of a plot say of the area that was searched for them.

enum class PlotShape { Rectangle, Circle, Outline };

/// A rectangle unless the points clearly fill a circle instead, or leave clearly more ground bare than their
/// clumping explains.
PlotShape likelyShape(std::span<const Point> points);

/// A window that holds the points. A rectangle or a circle has round numbers where the points come close to
/// them, and is otherwise widened by as much as the points are likely to have missed. Throws InputError for
/// points that are too few or lie on one line.
Window windowAround(std::span<const Point> points, PlotShape shape);

/// The found outline, or nothing if the points are too few for one or lie on one line.
std::optional<Window> outlineIfAny(std::span<const Point> points);

/// Whether a window of this area holds clearly more ground than the points' found outline.
bool isClearlyLarger(double area, const Window& outline, std::span<const Point> points);

} // namespace sympatry
