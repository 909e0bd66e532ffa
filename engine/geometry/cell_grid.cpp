#include "engine/geometry/cell_grid.h"

#include <boost/container/small_vector.hpp>

#include <numeric>

namespace sympatry {

CellGrid::CellGrid(std::span<const Point> points, double reach)
    : m_reach(reach), m_rowSpans(1), m_points(points.size()) {
    if (!points.empty()) {
        const Box bounds = Box::around(points);
        const double spacing =
            std::max(bounds.width(), bounds.height()) / std::sqrt(static_cast<double>(points.size()));
        m_origin = bounds.low;
        const double width =
            std::max({reach / columnsInReach, spacing / 2, std::numeric_limits<double>::min()});
        const double height =
            std::max({reach / rowsInReach, 4 * spacing, std::numeric_limits<double>::min()});
        m_columnsPerLength = 1 / width;
        m_rowsPerLength = 1 / height;
        m_columns = static_cast<std::size_t>(bounds.width() / width) + 1;
        m_rowSpans.resize(static_cast<std::size_t>(bounds.height() / height) + 1);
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
    for (std::uint32_t i = 0; i < points.size(); ++i)
        m_points.set(next[cell(points[i])]++, points[i], i);
}

std::size_t CellGrid::findNear(Point centre, std::span<std::uint32_t> numbers, std::span<double> distances,
                               std::uint32_t except) const {
    return find(centre, 0, except, numbers, distances);
}

std::size_t CellGrid::findAfter(std::uint32_t place, Point centre, std::span<std::uint32_t> numbers,
                                std::span<double> distances) const {
    return find(centre, place + 1, DiscFilter::nobody, numbers, distances);
}

std::size_t CellGrid::find(Point centre, std::uint32_t firstPlace, std::uint32_t except,
                           std::span<std::uint32_t> numbers, std::span<double> distances) const {
    const double squaredReach = m_reach * m_reach;
    const std::size_t lastRow = rowOf(centre.y + m_reach);
    boost::container::small_vector<DiscFilter::Run, 16> runs;
    for (std::size_t row = rowOf(centre.y - m_reach); row <= lastRow; ++row) {
        const double gap =
            std::max(std::max(m_rowSpans[row].low - centre.y, centre.y - m_rowSpans[row].high), 0.0);
        if (gap > m_reach || m_starts[(row + 1) * m_columns] <= firstPlace)
            continue;
        const double halfChord = std::sqrt(squaredReach - gap * gap) + 1e-6 * m_reach;
        runs.push_back({std::max(firstPlace, m_starts[row * m_columns + columnOf(centre.x - halfChord)]),
                        m_starts[row * m_columns + columnOf(centre.x + halfChord) + 1]});
    }
    return m_points.pick({runs.data(), runs.size()}, centre, m_reach, except, numbers, distances);
}

} // namespace sympatry
