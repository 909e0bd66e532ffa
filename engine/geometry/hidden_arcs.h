#pragma once

#include <span>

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
    /// The signed angle of the part of the edge that lies inside a circle.
    double angleWithin(double radius) const;
};

/// Takes edge.angleWithin(radii[i]) from each angles[i], in vector lanes. The result is the same on every
/// processor.
void subtractHiddenArcs(const SeenEdge& edge, std::span<const double> radii, std::span<double> angles);

/// Turns each angle that is seen of a circle into the weight 2π / angle, up to `largestWeight`. A circle no
/// larger than `smallestRadius` gets 1.
void invertAngles(std::span<const double> radii, std::span<double> angles, double smallestRadius,
                  double largestWeight);

} // namespace sympatry
