#pragma once

#include <algorithm>
#include <cmath>
#include <compare>
#include <limits>
#include <span>

namespace sympatry {

/// Lengths that differ by this share of the largest coordinate differ only by rounding.
constexpr double relativeTolerance = 1e-13;

struct Point {
    double x = 0;
    double y = 0;

    auto operator<=>(const Point&) const = default;
    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator*(double factor) const { return {x * factor, y * factor}; }
};

inline double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

inline double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

inline double length(Point vector) {
    return std::sqrt(dot(vector, vector));
}

struct Segment {
    Point from;
    Point to;

    /// From 0 at `from` to 1 at `to`.
    double nearestShare(Point point) const {
        return std::clamp(dot(point - from, to - from) / dot(to - from, to - from), 0.0, 1.0);
    }
    double squaredDistanceTo(Point point) const {
        const Point gap = point - from - (to - from) * nearestShare(point);
        return dot(gap, gap);
    }
};

/// An axis-parallel rectangle; empty until a point is included.
struct Box {
    Point low{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    Point high{-std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

    static Box around(std::span<const Point> points) {
        Box box;
        for (const Point point : points)
            box.include(point);
        return box;
    }

    void include(Point point) {
        low = {std::min(low.x, point.x), std::min(low.y, point.y)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }

    bool operator==(const Box&) const = default;
    double width() const { return high.x - low.x; }
    double height() const { return high.y - low.y; }
    Point centre() const { return (low + high) * 0.5; }
    Box grownBy(double margin) const { return {low - Point{margin, margin}, high + Point{margin, margin}}; }
    bool contains(Point point) const {
        return point.x >= low.x && point.x <= high.x && point.y >= low.y && point.y <= high.y;
    }
    bool touches(const Box& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
               other.low.y <= high.y;
    }
    double squaredNearest(Point point) const {
        const Point gap{std::max({low.x - point.x, 0.0, point.x - high.x}),
                        std::max({low.y - point.y, 0.0, point.y - high.y})};
        return dot(gap, gap);
    }
    double squaredFarthest(Point point) const {
        const Point gap{std::max(point.x - low.x, high.x - point.x),
                        std::max(point.y - low.y, high.y - point.y)};
        return dot(gap, gap);
    }
    double largestCoordinate() const {
        return std::max({std::abs(low.x), std::abs(low.y), std::abs(high.x), std::abs(high.y)});
    }
};

} // namespace sympatry
