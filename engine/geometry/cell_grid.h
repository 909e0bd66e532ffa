#pragma once

#include "engine/geometry/disc_filter.h"

#include <cstdint>
#include <vector>

namespace sympatry {

/// Finds all points within one fixed distance. For the wide discs of distance functions this beats a tree:
/// each row of cells is one run in memory.
class CellGrid {
public:
    CellGrid(std::span<const Point> points, double reach);

    /// Writes the number and distance of each point in reach, and returns how many there are. Both spans
    /// need room for all the points.
    std::size_t findNear(Point centre, std::span<std::uint32_t> numbers, std::span<double> distances) const;

private:
    static constexpr double cellsInReach = 6;

    struct Span {
        double low = std::numeric_limits<double>::infinity();
        double high = -std::numeric_limits<double>::infinity();
    };

    std::size_t cellOf(double offset, std::size_t cells) const {
        return static_cast<std::size_t>(
            std::clamp(offset * m_cellsPerLength, 0.0, static_cast<double>(cells - 1)));
    }
    std::size_t columnOf(double x) const { return cellOf(x - m_origin.x, m_columns); }
    std::size_t rowOf(double y) const { return cellOf(y - m_origin.y, m_rowSpans.size()); }

    double m_reach;
    double m_cellsPerLength = 1;
    Point m_origin;
    std::size_t m_columns = 1;
    std::vector<Span> m_rowSpans;
    std::vector<std::uint32_t> m_starts;
    DiscFilter m_points;
};

} // namespace sympatry
