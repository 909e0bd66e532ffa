#pragma once

#include "engine/geometry/window.h"

namespace sympatry {

/// A value for each cell of a grid over a box, row by row from the bottom left.
struct Raster {
    Box box;
    std::size_t columns = 1;
    std::size_t rows = 1;
    std::vector<double> values = std::vector<double>(columns * rows);

    /// Zeros, in cells that are nearly square and no wider than `side`.
    static Raster over(const Box& box, double side);
    /// The share of each cell that lies in the window, judged at nine places.
    static Raster coverOf(const Window& window, double side);

    Point cellSize() const {
        return {box.width() / static_cast<double>(columns), box.height() / static_cast<double>(rows)};
    }
    /// `within` runs from (0, 0) at the cell's lowest corner to (1, 1).
    Point placeIn(std::size_t cell, Point within = {0.5, 0.5}) const;
    /// A point on a line between cells belongs to the upper or right one.
    std::size_t cellOf(Point point) const;
};

/// About how much of the window has points near it, judged on cells large enough to expect ten each.
double occupiedShare(std::span<const Point> points, const Window& window);

} // namespace sympatry
