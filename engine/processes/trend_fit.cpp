#include "engine/processes/trend_fit.h"

#include "engine/errors.h"
#include "engine/geometry/quadrature.h"
#include "engine/inference/p_values.h"
#include "engine/processes/cluster_fit.h"

namespace sympatry {
namespace {

constexpr std::size_t fittedParameters = 3;

/// A change of log intensity across the window beyond which the quadrature loses accuracy.
constexpr double steepest = 150;

/// Of the density that is proportional to exp(slope · place).
struct Moments {
    double logMass;
    Point mean;
    double xx;
    double xy;
    double yy;
};

Moments momentsOf(const std::vector<QuadratureNode>& nodes, Point slope) {
    double mass = 0;
    Point sum;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (const auto& [place, weight] : nodes) {
        const double share = weight * std::exp(dot(slope, place));
        mass += share;
        sum = sum + place * share;
        xx += share * place.x * place.x;
        xy += share * place.x * place.y;
        yy += share * place.y * place.y;
    }
    const Point mean = sum * (1 / mass);
    return {std::log(mass), mean, xx / mass - mean.x * mean.x, xy / mass - mean.x * mean.y,
            yy / mass - mean.y * mean.y};
}

} // namespace

// With the origin at the points' centroid, the likelihood is greatest where the density's mass is least.
std::optional<Trend> fitTrend(std::span<const Point> points, const Window& window, const std::string& name) {
    requireEnoughToFit(points.size(), name);
    window.requireArea();
    const Box& box = window.bounds();
    const auto count = static_cast<double>(points.size());
    Point offset;
    for (const Point point : points)
        offset = offset + (point - box.low) * (1 / count);
    Trend trend{.origin = box.low + offset};
    std::vector<QuadratureNode> nodes = quadrature(window.outline(), 1, 1);
    for (QuadratureNode& node : nodes)
        node.place = node.place - trend.origin;

    const auto rise = [&](Point slope) {
        return std::abs(slope.x) * box.width() + std::abs(slope.y) * box.height();
    };
    Moments moments = momentsOf(nodes, trend.slope);
    for (int iteration = 0; iteration < 100 && rise(trend.slope) < steepest; ++iteration) {
        const auto& [logMass, mean, xx, xy, yy] = moments;
        Point step = Point{xy * mean.y - yy * mean.x, xy * mean.x - xx * mean.y} * (1 / (xx * yy - xy * xy));
        if (rise(step) < 1e-8) {
            trend.logAtOrigin = std::log(count) - logMass;
            return trend;
        }
        Moments next = momentsOf(nodes, trend.slope + step);
        for (int halving = 0; halving < 30 && !(next.logMass <= logMass + 1e-10); ++halving) {
            step = step * 0.5;
            next = momentsOf(nodes, trend.slope + step);
        }
        trend.slope = trend.slope + step;
        moments = next;
    }
    return std::nullopt;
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
