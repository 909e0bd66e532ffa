#pragma once

#include "engine/geometry/hidden_arcs.h"
#include "engine/geometry/window.h"

namespace sympatry {

/// For circles around one centre, the exact angle of the circumference that lies in a window.
///
/// Seen from the centre, the boundary's edges span signed angles that add up to the view of the interior.
/// The part of an edge that lies inside the circle hides its angle of the circumference.
class CircleCover {
public:
    CircleCover(const Window& window, double largestRadius)
        : m_window(window), m_largestRadius(largestRadius) {}

    /// May return false, and write nothing, when every circle lies wholly inside.
    bool anglesInside(Point centre, std::span<const double> radii, std::span<double> angles);

private:
    /// A range of radii, so that a circle need only look at the edges that it may cross.
    struct Band {
        double enclosedAngle = 0;
        std::vector<SeenEdge> crossing;
    };

    double interiorAngle(Point centre, double clearance) const;
    void subtractByBand(std::span<const double> radii, std::span<double> angles);

    const Window& m_window;
    double m_largestRadius;
    std::vector<SeenEdge> m_nearEdges;
    std::vector<Band> m_bands;
};

} // namespace sympatry
