#pragma once

#include "engine/geometry/circle_cover.h"
#include "engine/neighbours/neighbourhood.h"
#include "engine/patterns/pattern.h"
#include "engine/random.h"

#include <numbers>
#include <numeric>

/// Seeded patterns, and slow but plain versions of what the engine computes.
namespace sympatry::testing {

inline const Window unitSquare = Window::rectangle({{0, 0}, {1, 1}});

/// An L with a hole, and an island; its rings run both ways.
inline Window awkwardWindow(Point origin = {}) {
    std::vector<Polygon> parts{
        {{{0, 0}, {0, 10}, {4, 10}, {4, 5}, {10, 4}, {10, 0}}, {{{1, 1}, {3, 1}, {2.5, 3}, {1, 3}}}},
        {{{6, 7}, {9, 6}, {8, 10}}}};
    for (Polygon& part : parts) {
        for (Point& vertex : part.outer)
            vertex = vertex + origin;
        for (Ring& hole : part.holes)
            for (Point& vertex : hole)
                vertex = vertex + origin;
    }
    return Window::polygon(Region(parts));
}

inline Pattern uniformPattern(Random& random, const std::vector<std::size_t>& sizes,
                              const Window& window = unitSquare) {
    Pattern pattern{.classCount = sizes.size()};
    for (std::size_t label = 0; label < sizes.size(); ++label) {
        for (std::size_t i = 0; i < sizes[label]; ++i) {
            pattern.points.push_back(window.uniformPoint(random));
            pattern.labels.push_back(static_cast<Label>(label));
        }
    }
    return pattern;
}

/// On a coarse lattice in the unit square, so that there are ties, stacks, and points on the edge.
inline Pattern latticePattern(Random& random, const std::vector<std::size_t>& sizes, double steps) {
    Pattern pattern = uniformPattern(random, sizes);
    for (Point& point : pattern.points)
        point = Point{std::round(point.x * steps), std::round(point.y * steps)} * (1 / steps);
    std::ranges::sort(pattern.points);
    random.shuffle(std::span(pattern.labels));
    return pattern;
}

inline std::vector<double> plainWeights(const std::vector<Point>& points, std::size_t i,
                                        Neighbourhood neighbourhood) {
    constexpr double tie = 1e-12;
    std::vector<double> distances;
    distances.reserve(points.size());
    for (std::size_t j = 0; j < points.size(); ++j)
        distances.push_back(j == i ? 1e300 : length(points[j] - points[i]));
    std::vector<double> sorted = distances;
    std::ranges::sort(sorted);
    const bool byRadius = neighbourhood.kind == Neighbourhood::Kind::Radius;
    const double reach = byRadius ? neighbourhood.radius : sorted[neighbourhood.count - 1];
    const auto nearer =
        static_cast<double>(std::ranges::count_if(sorted, [&](double d) { return d < reach - tie; }));
    const auto within =
        static_cast<double>(std::ranges::count_if(sorted, [&](double d) { return d <= reach + tie; }));
    const auto k = static_cast<double>(neighbourhood.count);
    std::vector<double> weights(points.size());
    for (std::size_t j = 0; j < points.size(); ++j)
        if (distances[j] <= reach + tie)
            weights[j] = byRadius
                             ? 1 / within
                             : (distances[j] < reach - tie ? 1 / k : (k - nearer) / (k * (within - nearer)));
    return weights;
}

inline std::vector<double> plainTable(const Pattern& pattern, Neighbourhood neighbourhood) {
    std::vector<double> table(pattern.classCount * pattern.classCount);
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const std::vector<double> weights = plainWeights(pattern.points, i, neighbourhood);
        for (std::size_t j = 0; j < pattern.size(); ++j)
            table[pattern.labels[i] * pattern.classCount + pattern.labels[j]] += weights[j];
    }
    return table;
}

/// The engine's share of each circle that lies in a window.
inline std::vector<double> sharesInside(CircleCover& cover, Point centre, const std::vector<double>& radii) {
    CircleCover::Circles circles{.radii = radii, .count = radii.size()};
    circles.radii.resize(radii.size() + arcGroupSize);
    circles.angles.resize(circles.radii.size());
    circles.numbers.resize(circles.radii.size());
    std::iota(circles.numbers.begin(), circles.numbers.end(), 0);
    std::vector<double> shares(radii.size(), 1);
    if (cover.measure(centre, circles) != CircleCover::Outcome::AllInside)
        for (std::size_t i = 0; i < radii.size(); ++i)
            shares[circles.numbers[i]] = circles.angles[i] / (2 * std::numbers::pi);
    return shares;
}

/// The share of a circle that lies in a window, by stepping round it.
inline double steppedShare(const Window& window, Point centre, double radius, int steps) {
    int inside = 0;
    for (int step = 0; step < steps; ++step) {
        const double angle = 2 * std::numbers::pi * (step + 0.5) / steps;
        inside += window.contains(centre + Point{std::cos(angle), std::sin(angle)} * radius) ? 1 : 0;
    }
    return static_cast<double>(inside) / steps;
}

} // namespace sympatry::testing
