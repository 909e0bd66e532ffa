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
    /// Each array needs room for `count` and `arcGroupSize` more.
    struct Circles {
        std::vector<double> radii;
        /// The caller's name for each circle.
        std::vector<std::uint32_t> numbers;
        std::vector<double> angles;
        std::size_t count = 0;

        /// Fills the last group with copies of a radius, so that no kernel is left with part of a vector.
        std::span<const double> paddedRadii();
    };

    enum class Outcome {
        /// Every circle lies wholly inside, and no angle is written.
        AllInside,
        /// The circles may now be in another order.
        Measured
    };

    CircleCover(const Window& window, double largestRadius)
        : m_window(window), m_largestRadius(largestRadius), m_sight(window.outline().edges()) {}

    /// Writes the angles, those of the padding too.
    Outcome measure(Point centre, Circles& circles);

private:
    double interiorAngle(Point centre);
    std::uint32_t bandOf(double radius) const;
    void sortIntoBands(Circles& circles);
    /// Also says which circles each edge may cross.
    void subtractEnclosedEdges(std::span<double> angles);

    const Window& m_window;
    double m_largestRadius;
    EdgeSight m_sight;
    std::span<const SeenEdge> m_nearEdges;
    std::vector<RadiusRange> m_ranges;

    double m_bandsPerLength = 0;
    std::vector<std::uint32_t> m_bandEnds;
    std::vector<std::uint32_t> m_bands;
    Circles m_sorted;
    /// For each group of circles, the angle of the edges that it is the first to hold whole.
    std::vector<double> m_enclosed;
};

} // namespace sympatry
