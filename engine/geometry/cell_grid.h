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
    std::size_t findNear(Point centre, std::span<std::uint32_t> numbers, std::span<double> distances,
                         std::uint32_t except = DiscFilter::nobody) const;
    /// The same among the points that come after this place in order(), so that each pair is found once.
    std::size_t findAfter(std::uint32_t place, Point centre, std::span<std::uint32_t> numbers,
                          std::span<double> distances) const;
    /// The numbers of the points, row by row.
    std::span<const std::uint32_t> order() const { return m_points.numbers(); }

private:
    /// Each row costs a run, so rows are few. Narrow columns cost nothing, and trim the runs.
    static constexpr double rowsInReach = 3;
    static constexpr double columnsInReach = 16;

    struct Span {
        double low = std::numeric_limits<double>::infinity();
        double high = -std::numeric_limits<double>::infinity();
    };

    static std::size_t cellOf(double position, std::size_t cells) {
        return static_cast<std::size_t>(static_cast<int>(
            std::min(std::max(position, 0.0), static_cast<double>(static_cast<int>(cells) - 1))));
    }
    std::size_t find(Point centre, std::uint32_t firstPlace, std::uint32_t except,
                     std::span<std::uint32_t> numbers, std::span<double> distances) const;
    std::size_t columnOf(double x) const { return cellOf((x - m_origin.x) * m_columnsPerLength, m_columns); }
    std::size_t rowOf(double y) const {
        return cellOf((y - m_origin.y) * m_rowsPerLength, m_rowSpans.size());
    }

    double m_reach;
    double m_columnsPerLength = 1;
    double m_rowsPerLength = 1;
    Point m_origin;
    std::size_t m_columns = 1;
    std::vector<Span> m_rowSpans;
    std::vector<std::uint32_t> m_starts;
    DiscFilter m_points;
};

} // namespace sympatry
