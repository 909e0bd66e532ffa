#include "engine/processes/trend_fit.h"

#include "engine/errors.h"
#include "engine/geometry/quadrature.h"
#include "engine/inference/p_values.h"
#include "engine/processes/cluster_fit.h"
#include "engine/processes/log_linear.h"

namespace sympatry {
namespace {

constexpr std::size_t fittedParameters = 3;

/// A change of log intensity across the window beyond which the quadrature loses accuracy.
constexpr double steepest = 150;

} // namespace

std::optional<Trend> fitTrend(std::span<const Point> points, const Window& window, const std::string& name) {
    requireEnoughToFit(points.size(), name);
    window.requireArea();
    const Box& box = window.bounds();
    const auto count = static_cast<double>(points.size());
    Point offset;
    for (const Point point : points)
        offset = offset + (point - box.low) * (1 / count);
    Trend trend{.origin = box.low + offset};
    const std::vector<QuadratureNode> nodes = quadrature(window.outline(), 1, 1);
    const auto read = [&](std::size_t node, std::span<double> terms) {
        terms[0] = nodes[node].place.x - trend.origin.x;
        terms[1] = nodes[node].place.y - trend.origin.y;
        return nodes[node].weight;
    };
    const auto fit = fitLogLinear({nodes.size(), read, {box.width(), box.height()}, steepest});
    if (!fit)
        return std::nullopt;
    trend.slope = {fit->slopes[0], fit->slopes[1]};
    trend.logAtOrigin = std::log(count) - fit->logMass;
    return trend;
}

QuadratTest quadratTest(std::span<const Point> points, const Window& window, const Trend& trend,
                        QuadratGrid grid) {
    const Raster empty{window.bounds(), grid.columns, grid.rows};
    QuadratTest test{empty, empty};
    for (const auto& [place, weight] : quadrature(window.outline(), grid.columns, grid.rows))
        test.expected.values[empty.cellOf(place)] += weight * trend.intensityAt(place);
    std::vector<std::size_t> used;
    for (std::size_t cell = 0; cell < empty.values.size(); ++cell)
        if (test.expected.values[cell] > 0)
            used.push_back(cell);
    for (const Point point : points) {
        // A point on the window's edge can fall on the line to a quadrat that lies outside.
        std::size_t cell = empty.cellOf(point);
        if (test.expected.values[cell] == 0)
            cell = std::ranges::min(used, {},
                                    [&](std::size_t other) { return length(empty.placeIn(other) - point); });
        ++test.observed.values[cell];
    }
    if (used.size() <= fittedParameters)
        throw InputError(
            "The quadrat test needs at least four quadrats in the window, since three parameters are "
            "fitted. Choose a finer grid.");
    for (const std::size_t cell : used) {
        const double expected = test.expected.values[cell];
        test.chiSquare += std::pow(test.observed.values[cell] - expected, 2) / expected;
        test.smallQuadrats += expected < 5 ? 1 : 0;
    }
    test.degreesOfFreedom = used.size() - fittedParameters;
    test.p = chiSquareP(test.chiSquare, test.degreesOfFreedom);
    return test;
}

} // namespace sympatry
