#pragma once

#include "engine/geometry/window.h"

namespace sympatry {

/// For circles around one centre, the exact share of the circumference that lies in a window.
///
/// Seen from the centre, the boundary's edges span signed angles that add up to the view of the interior.
/// The part of an edge that lies inside the circle hides its angle of the circumference.
class CircleCover {
public:
    CircleCover(const Window& window, double largestRadius);

    void moveTo(Point centre);
    double shareInside(double radius) const { return radius <= m_clearance ? 1 : shareNearEdge(radius); }

private:
    /// Angles are measured from the perpendicular that the centre drops on the edge's line.
    struct SeenEdge {
        double lineDistance;
        double nearest;
        double farthest;
        double fromAngle;
        double toAngle;
        double sign;

        double angle() const { return sign * (toAngle - fromAngle); }
        double angleWithin(double radius) const;
    };

    /// A range of radii, so that a circle need only look at the edges that it may cross.
    struct Band {
        double enclosedAngle = 0;
        std::vector<SeenEdge> crossing;
    };

    static SeenEdge see(const Segment& edge, Point centre);
    std::size_t bandOf(double radius) const;
    double shareNearEdge(double radius) const;

    const Window& m_window;
    double m_largestRadius;
    double m_clearance = 0;
    double m_interiorAngle = 0;
    std::vector<Band> m_bands;
};

} // namespace sympatry
