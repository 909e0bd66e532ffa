#include "engine/functions/point_intensity.h"

#include "engine/errors.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sympatry {
namespace {

double longerSide(const Window& window) {
    return std::max(window.bounds().width(), window.bounds().height());
}

/// The kernel's density at whole steps. Sharing and interpolating each add step²/6 to its variance.
std::vector<double> kernelFor(double bandwidth, double step, std::size_t nodes) {
    const double variance = bandwidth * bandwidth - step * step / 3;
    std::vector<double> kernel(
        std::min(nodes, static_cast<std::size_t>(std::min(7 * bandwidth / step, 1e6)) + 2));
    for (std::size_t i = 0; i < kernel.size(); ++i)
        kernel[i] = std::exp(-std::pow(static_cast<double>(i) * step, 2) / (2 * variance)) /
                    std::sqrt(2 * std::numbers::pi * variance);
    return kernel;
}

/// Blurs across the rows, and writes the result transposed.
std::vector<double> blurColumns(const std::vector<double>& values, std::size_t columns,
                                const std::vector<double>& kernel) {
    const std::size_t rows = values.size() / columns;
    std::vector<double> result(values.size());
    std::vector<double> line(columns);
    for (std::size_t row = 0; row < rows; ++row) {
        std::ranges::fill(line, 0);
        const std::size_t end = std::min(rows, row + kernel.size());
        for (std::size_t other = row + 1 - std::min(row + 1, kernel.size()); other < end; ++other) {
            const double weight = kernel[other > row ? other - row : row - other];
            for (std::size_t column = 0; column < columns; ++column)
                line[column] += weight * values[other * columns + column];
        }
        for (std::size_t column = 0; column < columns; ++column)
            result[column * rows + row] = line[column];
    }
    return result;
}

/// What a point that is shared between two nodes reads back of itself.
double ownPart(const std::vector<double>& kernel, double beyond) {
    const double mixed = 2 * beyond * (1 - beyond);
    return (1 - mixed) * kernel[0] + mixed * kernel[1];
}

} // namespace

double smallestBandwidth(const Window& window) {
    return longerSide(window) / 250;
}

void requireBandwidth(const Window& window, double bandwidth) {
    window.requireArea();
    if (const double least = smallestBandwidth(window); !(bandwidth >= least))
        throw InputError("The bandwidth " + messageNumber(bandwidth) +
                         " is too small for this window. Choose at least " + messageNumber(least * 1.00001) +
                         ".");
}

PointIntensity::PointIntensity(const Window& window, double bandwidth) {
    requireBandwidth(window, bandwidth);
    // The nodes are the middles of the cells, and of a ring of cells around them.
    const Raster cover = Raster::coverOf(window, std::min(bandwidth / 5, longerSide(window) / 32));
    m_step = cover.cellSize();
    m_origin = cover.box.low - m_step * 0.5;
    m_columns = cover.columns + 2;
    m_rows = cover.rows + 2;
    m_across = kernelFor(bandwidth, m_step.x, m_columns);
    m_up = kernelFor(bandwidth, m_step.y, m_rows);
    std::vector<double> areas(m_columns * m_rows);
    for (std::size_t cell = 0; cell < cover.values.size(); ++cell)
        areas[(cell / cover.columns + 1) * m_columns + cell % cover.columns + 1] =
            cover.values[cell] * m_step.x * m_step.y;
    m_mass = blurred(areas);
}

PointIntensity::Place PointIntensity::placeOf(Point point) const {
    const double x =
        std::clamp((point.x - m_origin.x) / m_step.x, 0.0, static_cast<double>(m_columns) - 1.25);
    const double y = std::clamp((point.y - m_origin.y) / m_step.y, 0.0, static_cast<double>(m_rows) - 1.25);
    return {static_cast<std::size_t>(y) * m_columns + static_cast<std::size_t>(x),
            {x - std::floor(x), y - std::floor(y)}};
}

std::vector<double> PointIntensity::blurred(const std::vector<double>& nodes) const {
    return blurColumns(blurColumns(nodes, m_columns, m_up), m_rows, m_across);
}

std::vector<double> PointIntensity::smoothed(std::span<const Point> points) const {
    std::vector<double> nodes(m_columns * m_rows);
    for (const Point point : points) {
        const auto [node, beyond] = placeOf(point);
        nodes[node] += (1 - beyond.x) * (1 - beyond.y);
        nodes[node + 1] += beyond.x * (1 - beyond.y);
        nodes[node + m_columns] += (1 - beyond.x) * beyond.y;
        nodes[node + m_columns + 1] += beyond.x * beyond.y;
    }
    return blurred(nodes);
}

double PointIntensity::interpolated(const std::vector<double>& nodes, Place place) const {
    const auto [node, beyond] = place;
    return std::lerp(std::lerp(nodes[node], nodes[node + 1], beyond.x),
                     std::lerp(nodes[node + m_columns], nodes[node + m_columns + 1], beyond.x), beyond.y);
}

std::vector<double> PointIntensity::leavingOut(std::span<const Point> points) const {
    const std::vector<double> nodes = smoothed(points);
    std::vector<double> intensities(points.size());
    std::ranges::transform(points, intensities.begin(), [&](Point point) {
        const Place place = placeOf(point);
        const double own = ownPart(m_across, place.beyond.x) * ownPart(m_up, place.beyond.y);
        // A point beyond the kernel's reach of all others, or in a sliver of the window, must keep a finite
        // weight.
        return std::max(interpolated(nodes, place) - own, 1e-10 * own) /
               std::max(interpolated(m_mass, place), 1e-4);
    });
    return intensities;
}

std::vector<double> PointIntensity::plain(std::span<const Point> points) const {
    const std::vector<double> nodes = smoothed(points);
    std::vector<double> intensities(points.size());
    std::ranges::transform(points, intensities.begin(),
                           [&](Point point) { return interpolated(nodes, placeOf(point)); });
    return intensities;
}

double cronieVanLieshoutBandwidth(std::span<const Point> points, const Window& window,
                                  const std::stop_token& stop) {
    const Window box = Window::rectangle(window.bounds());
    const auto isTooWide = [&](double bandwidth) {
        throwIfStopped(stop);
        double sum = 0;
        for (const double intensity : PointIntensity(box, bandwidth).plain(points))
            sum += 1 / intensity;
        return sum > window.area();
    };
    double high = longerSide(window);
    double low = high / 2;
    while (isTooWide(low)) {
        if (low == smallestBandwidth(window))
            return low;
        high = low;
        low = std::max(low / 2, smallestBandwidth(window));
    }
    while (high > 1.001 * low) {
        const double middle = std::sqrt(low * high);
        (isTooWide(middle) ? high : low) = middle;
    }
    return std::sqrt(low * high);
}

} // namespace sympatry
