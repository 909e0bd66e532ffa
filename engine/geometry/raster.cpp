#include "engine/geometry/raster.h"

#include <array>
#include <numeric>

namespace sympatry {

Raster Raster::over(const Box& box, double side) {
    const auto cells = [side](double extent) {
        return static_cast<std::size_t>(std::max(1.0, std::ceil(extent / side - 1e-6)));
    };
    return {box, cells(box.width()), cells(box.height())};
}

Raster Raster::coverOf(const Window& window, double side) {
    Raster cover = over(window.bounds(), side);
    if (window.shape() == Window::Shape::Rectangle) {
        std::ranges::fill(cover.values, 1.0);
        return cover;
    }
    constexpr std::array steps{1.0 / 6, 0.5, 5.0 / 6};
    for (std::size_t cell = 0; cell < cover.values.size(); ++cell)
        for (const double up : steps)
            for (const double across : steps)
                cover.values[cell] += window.contains(cover.placeIn(cell, {across, up})) ? 1.0 / 9 : 0;
    return cover;
}

Point Raster::placeIn(std::size_t cell, Point within) const {
    const std::size_t row = cell / columns;
    return box.low + Point{(static_cast<double>(cell % columns) + within.x) * cellSize().x,
                           (static_cast<double>(row) + within.y) * cellSize().y};
}

std::size_t Raster::cellOf(Point point) const {
    const double tolerance = relativeTolerance * box.largestCoordinate();
    const auto index = [tolerance](double offset, double size, std::size_t count) {
        return static_cast<std::size_t>(
            std::clamp((offset + tolerance) / size, 0.0, static_cast<double>(count - 1)));
    };
    return index(point.y - box.low.y, cellSize().y, rows) * columns +
           index(point.x - box.low.x, cellSize().x, columns);
}

double occupiedShare(std::span<const Point> points, const Window& window) {
    const double cells = std::clamp(static_cast<double>(points.size()) / 10, 1.0, 1000.0);
    const double longest = std::max(window.bounds().width(), window.bounds().height());
    const Raster cover = Raster::coverOf(window, std::max(std::sqrt(window.area() / cells), longest / 200));
    std::vector<double> occupied(cover.values.size());
    for (const Point point : points)
        occupied[cover.cellOf(point)] = cover.values[cover.cellOf(point)];
    const double whole = std::accumulate(cover.values.begin(), cover.values.end(), 0.0);
    return whole > 0 ? std::accumulate(occupied.begin(), occupied.end(), 0.0) / whole : 1;
}

} // namespace sympatry
