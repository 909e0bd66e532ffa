#pragma once

#include "engine/geometry/raster.h"

#include <optional>
#include <string>

namespace sympatry {

/// A Poisson intensity whose logarithm is linear in x and y.
struct Trend {
    /// Held from a point in the window, so that large coordinates cost no digits.
    Point origin;
    double logAtOrigin = 0;
    Point slope;

    double intensityAt(Point place) const { return std::exp(logAtOrigin + dot(slope, place - origin)); }
    double intercept() const { return logAtOrigin - dot(slope, origin); }
};

/// By maximum likelihood. Nothing if it does not converge, as when all the points lie along one edge.
std::optional<Trend> fitTrend(std::span<const Point> points, const Window& window, const std::string& name);

struct QuadratGrid {
    /// In either direction.
    static constexpr std::size_t most = 100;

    std::size_t columns = 3;
    std::size_t rows = 3;

    bool operator==(const QuadratGrid&) const = default;
};

/// Pearson's χ² on a grid over the window's bounds. Quadrats outside the window take no part.
struct QuadratTest {
    Raster observed;
    Raster expected;
    double chiSquare = 0;
    std::size_t degreesOfFreedom = 0;
    /// Upper tail.
    double p = 1;
    /// Quadrats that expect fewer than five points.
    std::size_t smallQuadrats = 0;
};

QuadratTest quadratTest(std::span<const Point> points, const Window& window, const Trend& trend,
                        QuadratGrid grid);

} // namespace sympatry
