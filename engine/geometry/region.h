#pragma once

#include "engine/geometry/point.h"

#include <cstdint>
#include <vector>

namespace sympatry {

/// A closed path in either direction; the last vertex may repeat the first.
using Ring = std::vector<Point>;

struct Polygon {
    Ring outer;
    std::vector<Ring> holes;
};

/// Corners, anticlockwise from the lowest.
Ring ringOf(const Box& box);

/// Polygons that do not overlap. Their boundary belongs to the region.
class Region {
public:
    /// Points within `slack` of the boundary count as inside; rounding is always allowed for.
    explicit Region(std::vector<Polygon> parts, double slack = 0);

    /// Outer rings run anticlockwise and holes clockwise, without a repeated vertex.
    const std::vector<Polygon>& parts() const { return m_parts; }
    /// The region lies to the left of each edge.
    const std::vector<Segment>& edges() const { return m_edges; }
    const Box& bounds() const { return m_bounds; }
    double area() const { return m_area; }

    double givenSlack() const { return m_givenSlack; }
    bool contains(Point point) const;
    bool isOnBoundary(Point point, double tolerance) const;
    double distanceToBoundary(Point point) const;

private:
    void addRing(Ring& ring, bool isHole);
    std::size_t stripOf(double y) const;

    std::vector<Polygon> m_parts;
    std::vector<Segment> m_edges;
    Box m_bounds;
    double m_area = 0;
    double m_givenSlack;
    double m_slack = 0;
    std::vector<std::vector<std::uint32_t>> m_edgesByStrip;
};

} // namespace sympatry
