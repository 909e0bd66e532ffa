#pragma once

#include "engine/geometry/region.h"

namespace sympatry {

/// Discs, one array to a quantity, whose overlaps with a region are worked out together in vector lanes.
class DiscAreas {
public:
    struct Edge {
        Point from;
        Point along;
        double squaredLength;
        double inverseSquaredLength;
    };

    void clear() { m_count = 0; }

    void add(Point centre, double radius) {
        if (m_count + padding > m_x.size())
            grow();
        m_x[m_count] = centre.x;
        m_y[m_count] = centre.y;
        m_radii[m_count++] = radius;
    }

    /// areaWithin() of each disc, to rounding error. An area depends on neither the other discs nor the
    /// processor. Valid until the next change.
    std::span<const double> within(const Region& region);

private:
    /// Lets a whole vector be read from any disc.
    static constexpr std::size_t padding = 8;

    void grow();

    std::size_t m_count = 0;
    std::vector<double> m_x;
    std::vector<double> m_y;
    std::vector<double> m_radii;
    std::vector<double> m_areas;
    std::vector<Edge> m_edges;
};

} // namespace sympatry
