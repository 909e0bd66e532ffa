#include "engine/habitat/terrain.h"

#include <limits>
#include <numbers>
#include <utility>

namespace sympatry {
namespace {

constexpr double noData = std::numeric_limits<double>::quiet_NaN();

/// The cells round one cell.
struct Surroundings {
    const Raster& grid;
    std::ptrdiff_t column;
    std::ptrdiff_t row;

    double at(int across, int up) const {
        const std::ptrdiff_t x = column + across;
        const std::ptrdiff_t y = row + up;
        if (x < 0 || y < 0 || std::cmp_greater_equal(x, grid.columns) || std::cmp_greater_equal(y, grid.rows))
            return noData;
        return grid.values[static_cast<std::size_t>(y) * grid.columns + static_cast<std::size_t>(x)];
    }

    /// For each step: central, or from one side where the other has no data.
    double rise(int across, int up) const {
        const double ahead = at(across, up);
        const double behind = at(-across, -up);
        if (std::isnan(ahead))
            return at(0, 0) - behind;
        return std::isnan(behind) ? ahead - at(0, 0) : (ahead - behind) / 2;
    }

    /// Only opposite neighbours count, so that a plane has none at its edge either.
    double convexity() const {
        double sum = 0;
        double pairs = 0;
        for (const auto& [across, up] : {std::pair(1, 0), {0, 1}, {1, 1}, {1, -1}}) {
            if (const double mean = (at(across, up) + at(-across, -up)) / 2; !std::isnan(mean)) {
                sum += at(0, 0) - mean;
                ++pairs;
            }
        }
        return pairs > 0 ? sum / pairs : 0;
    }
};

double valueOf(const Surroundings& cell, Terrain kind) {
    if (std::isnan(cell.at(0, 0)))
        return noData;
    if (kind == Terrain::Convexity)
        return cell.convexity();
    const Point downhill{-cell.rise(1, 0) / cell.grid.cellSize().x,
                         -cell.rise(0, 1) / cell.grid.cellSize().y};
    const double steepness = length(downhill);
    if (kind == Terrain::Slope || std::isnan(steepness))
        return std::atan(steepness) * 180 / std::numbers::pi;
    if (steepness == 0)
        return kind == Terrain::Aspect ? 4 : 0;
    if (kind != Terrain::Aspect)
        return (kind == Terrain::Northness ? downhill.y : downhill.x) / steepness;
    if (std::abs(downhill.y) >= std::abs(downhill.x))
        return downhill.y > 0 ? 0 : 2;
    return downhill.x > 0 ? 1 : 3;
}

} // namespace

Layer terrainOf(const Layer& elevation, Terrain kind) {
    const Raster& grid = elevation.raster;
    Layer made{{}, grid};
    for (std::size_t cell = 0; cell < grid.values.size(); ++cell)
        made.raster.values[cell] = valueOf({grid, static_cast<std::ptrdiff_t>(cell % grid.columns),
                                            static_cast<std::ptrdiff_t>(cell / grid.columns)},
                                           kind);
    if (kind == Terrain::Aspect)
        made.categories = {"north", "east", "south", "west", "flat"};
    if (kind == Terrain::Aspect && std::ranges::count(made.raster.values, 4.0) == 0)
        made.categories.pop_back();
    return made;
}

} // namespace sympatry
