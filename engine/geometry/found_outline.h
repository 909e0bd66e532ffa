#pragma once

#include "engine/geometry/window.h"
#include "engine/references.h"

namespace sympatry {

inline constexpr Reference duckham2008{
    "Duckham et al. 2008",
    "Duckham M, Kulik L, Worboys M, Galton A (2008) Efficient generation of simple polygons for "
    "characterizing the shape of a set of points in the plane. Pattern Recognition 41:3224–3236."};
inline constexpr Reference ripleyRasson1977{
    "Ripley and Rasson 1977", "Ripley BD, Rasson JP (1977) Finding the edge of a Poisson forest. Journal of "
                              "Applied Probability 14:483–491."};

/// The hull of the points, without the notches that are too large to be empty by chance, and widened by as
/// much as it is likely to have missed. Without a notch it has the shape of Window::estimated. Throws
/// InputError for points that are too few or lie on one line.
Window foundOutline(std::span<const Point> points);

/// The corners that point into the window.
std::size_t innerCorners(const Window& window);

/// Sorted, and each place once.
std::vector<Point> distinctPlaces(std::span<const Point> points);

} // namespace sympatry
