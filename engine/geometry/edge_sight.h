#pragma once

#include "engine/geometry/point.h"

#include <array>
#include <vector>

namespace sympatry {

/// An edge as a centre sees it. Angles are measured from the perpendicular dropped on the edge's line.
struct SeenEdge {
    double lineDistance;
    double nearest;
    double farthest;
    double fromAngle;
    double toAngle;
    /// 1 when the window is on the centre's side of the edge, otherwise −1.
    double sign;

    double angle() const { return sign * (toAngle - fromAngle); }
};

/// The edges of an outline, laid out so that vector lanes can see them from any centre.
class EdgeSight {
public:
    static constexpr std::size_t groupSize = 8;

    /// Edges that follow one another, and so lie close together.
    struct alignas(64) Group {
        std::array<double, groupSize> fromX, fromY, toX, toY, directionX, directionY;
        Box bounds;
        std::size_t size;
    };

    explicit EdgeSight(std::span<const Segment> edges);

    /// The edges that come within reach of the centre, in order. Valid until the next call.
    std::span<const SeenEdge> see(Point centre, double reach);

private:
    std::vector<Group> m_groups;
    std::vector<SeenEdge> m_seen;
};

} // namespace sympatry
