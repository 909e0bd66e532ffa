#include "engine/processes/kernel_intensity.h"

#include "engine/errors.h"
#include "engine/functions/point_intensity.h"

namespace sympatry {
namespace {

constexpr double usualCells = 160;

constexpr double cellsPerBandwidth = 4;

/// Smooths along the rows, and writes the result transposed.
std::vector<double> blurRows(const std::vector<double>& values, std::size_t columns, double deviation,
                             const std::stop_token& stop) {
    const std::size_t rows = values.size() / columns;
    std::vector<double> kernel(std::min(columns, static_cast<std::size_t>(std::min(5 * deviation, 1e6)) + 1));
    for (std::size_t i = 0; i < kernel.size(); ++i)
        kernel[i] = std::exp(-std::pow(static_cast<double>(i) / deviation, 2) / 2);
    std::vector<double> result(values.size());
    for (std::size_t row = 0; row < rows; ++row) {
        throwIfStopped(stop);
        for (std::size_t column = 0; column < columns; ++column) {
            double sum = 0;
            const std::size_t end = std::min(columns, column + kernel.size());
            for (std::size_t i = column + 1 - std::min(column + 1, kernel.size()); i < end; ++i)
                sum += values[row * columns + i] * kernel[i > column ? i - column : column - i];
            result[column * rows + row] = sum;
        }
    }
    return result;
}

std::vector<double> blurred(const Raster& raster, double bandwidth, const std::stop_token& stop) {
    return blurRows(blurRows(raster.values, raster.columns, bandwidth / raster.cellSize().x, stop),
                    raster.rows, bandwidth / raster.cellSize().y, stop);
}

/// A cell can reach into the window although none of the places at which it was judged does.
bool touchesWindow(const Raster& cover, std::size_t cell) {
    for (const double up : {-0.5, 0.5, 1.5})
        for (const double across : {-0.5, 0.5, 1.5})
            if (cover.values[cover.cellOf(cover.placeIn(cell, {across, up}))] > 0)
                return true;
    return false;
}

} // namespace

double defaultBandwidth(const Window& window) {
    return window.shorterSide() / 8;
}

Raster kernelIntensity(std::span<const Point> points, const Window& window, double bandwidth,
                       const std::stop_token& stop) {
    requireBandwidth(window, bandwidth);
    const double longest = std::max(window.bounds().width(), window.bounds().height());
    Raster cover = Raster::coverOf(window, std::min(longest / usualCells, bandwidth / cellsPerBandwidth));
    Raster intensity{cover.box, cover.columns, cover.rows};
    for (const Point point : points) {
        const std::size_t cell = cover.cellOf(point);
        ++intensity.values[cell];
        cover.values[cell] = std::max(cover.values[cell], 1.0 / 18);
    }
    const std::vector<double> counts = blurred(intensity, bandwidth, stop);
    const std::vector<double> mass = blurred(cover, bandwidth, stop);
    const double cellArea = cover.cellSize().x * cover.cellSize().y;
    for (std::size_t cell = 0; cell < counts.size(); ++cell)
        intensity.values[cell] = touchesWindow(cover, cell) ? counts[cell] / (mass[cell] * cellArea) : 0;
    return intensity;
}

} // namespace sympatry
