#include "engine/geometry/cell_grid.h"

#include <numeric>

namespace sympatry {

CellGrid::CellGrid(std::span<const Point> points, double reach)
    : m_reach(reach), m_rowSpans(1), m_points(points.size()), m_indices(points.size()) {
    if (!points.empty()) {
        const Box bounds = Box::around(points);
        const double spacing =
            std::max(bounds.width(), bounds.height()) / std::sqrt(static_cast<double>(points.size()));
        m_origin = bounds.low;
        m_side = std::max({reach / 8, spacing, std::numeric_limits<double>::min()});
        m_columns = static_cast<std::size_t>(bounds.width() / m_side) + 1;
        m_rowSpans.resize(static_cast<std::size_t>(bounds.height() / m_side) + 1);
    }
    const auto cell = [this](Point point) { return rowOf(point.y) * m_columns + columnOf(point.x); };
    m_starts.resize(m_rowSpans.size() * m_columns + 1);
    for (const Point point : points) {
        ++m_starts[cell(point) + 1];
        Span& span = m_rowSpans[rowOf(point.y)];
        span = {std::min(span.low, point.y), std::max(span.high, point.y)};
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    std::vector<std::uint32_t> next = m_starts;
    for (std::uint32_t i = 0; i < points.size(); ++i) {
        const std::uint32_t place = next[cell(points[i])]++;
        m_points[place] = points[i];
        m_indices[place] = i;
    }
}

} // namespace sympatry
