#pragma once

#include "engine/geometry/point.h"

#include <cstdint>
#include <vector>

namespace sympatry {

/// Finds all points within one fixed distance. For the wide discs of distance functions this beats a tree:
/// each row of cells is one run in memory.
class CellGrid {
public:
    CellGrid(std::span<const Point> points, double reach);

    /// Calls visit(index, offset from the centre, distance).
    template <class Visit>
    void forEachNear(Point centre, Visit&& visit) const {
        const double squaredReach = m_reach * m_reach;
        const std::size_t lastRow = rowOf(centre.y + m_reach);
        for (std::size_t row = rowOf(centre.y - m_reach); row <= lastRow; ++row) {
            const Span rowSpan = m_rowSpans[row];
            const double gap = std::max({0.0, rowSpan.low - centre.y, centre.y - rowSpan.high});
            if (gap > m_reach)
                continue;
            const double halfChord = std::sqrt(squaredReach - gap * gap) + 1e-6 * m_reach;
            const std::uint32_t end = m_starts[row * m_columns + columnOf(centre.x + halfChord) + 1];
            for (std::uint32_t i = m_starts[row * m_columns + columnOf(centre.x - halfChord)]; i < end; ++i) {
                const Point offset = m_points[i] - centre;
                if (const double squared = dot(offset, offset); squared <= squaredReach)
                    visit(m_indices[i], offset, std::sqrt(squared));
            }
        }
    }

private:
    struct Span {
        double low = std::numeric_limits<double>::infinity();
        double high = -std::numeric_limits<double>::infinity();
    };

    std::size_t cellOf(double offset, std::size_t cells) const {
        return static_cast<std::size_t>(std::clamp(offset / m_side, 0.0, static_cast<double>(cells - 1)));
    }
    std::size_t columnOf(double x) const { return cellOf(x - m_origin.x, m_columns); }
    std::size_t rowOf(double y) const { return cellOf(y - m_origin.y, m_rowSpans.size()); }

    double m_reach;
    double m_side = 1;
    Point m_origin;
    std::size_t m_columns = 1;
    std::vector<Span> m_rowSpans;
    std::vector<std::uint32_t> m_starts;
    std::vector<Point> m_points;
    std::vector<std::uint32_t> m_indices;
};

} // namespace sympatry
