#include "engine/habitat/patches.h"

#include "engine/errors.h"

#include <algorithm>
#include <numeric>

namespace sympatry {
namespace {

std::vector<double> linesOf(const Layers& layers, const Box& bounds, double Point::* axis) {
    const double low = bounds.low.*axis;
    const double high = bounds.high.*axis;
    const double tolerance = 1e-9 * (high - low);
    std::vector<double> lines;
    for (const auto& layer : layers) {
        const Raster& grid = layer->raster;
        const std::size_t count = axis == &Point::x ? grid.columns : grid.rows;
        for (std::size_t i = 0; i <= count; ++i)
            if (const double line = grid.box.low.*axis + static_cast<double>(i) * grid.cellSize().*axis;
                line > low + tolerance && line < high - tolerance)
                lines.push_back(line);
    }
    lines.insert(lines.end(), {low, high});
    std::ranges::sort(lines);
    lines.erase(std::unique(lines.begin(), lines.end(),
                            [tolerance](double a, double b) { return b - a < tolerance; }),
                lines.end());
    return lines;
}

} // namespace

// By Green's theorem: each piece of the outline adds, with its sign, all of its row that lies to its right.
Patches::Patches(const Layers& layers, const Window& window)
    : m_xs(linesOf(layers, window.bounds(), &Point::x)), m_ys(linesOf(layers, window.bounds(), &Point::y)) {
    window.requireArea();
    const std::size_t columns = m_xs.size() - 1;
    const std::size_t rows = m_ys.size() - 1;
    if (columns * rows > 4 * Layer::mostCells)
        throw InputError("The grids of these layers do not line up, and together they cut the window into "
                         "too many pieces. Use fewer layers, or put them on one grid in a GIS.");
    m_areas.resize(columns * rows);
    std::vector<double> rises(m_areas.size());
    for (const Segment& edge : window.outline().edges())
        addEdge(edge, rises);
    for (std::size_t row = 0; row < rows; ++row) {
        double covered = 0;
        for (std::size_t column = 0; column < columns; ++column) {
            const double width = m_xs[column + 1] - m_xs[column];
            double& area = m_areas[row * columns + column];
            area += covered * width;
            covered += rises[row * columns + column];
            if (area < 1e-7 * width * (m_ys[row + 1] - m_ys[row]))
                area = 0;
        }
    }
}

void Patches::addEdge(Segment edge, std::vector<double>& rises) {
    if (edge.from.y == edge.to.y)
        return;
    // The window lies to the left of each edge, so to the right of one that goes down.
    const double sign = edge.to.y < edge.from.y ? 1 : -1;
    if (sign > 0)
        std::swap(edge.from, edge.to);
    const auto xAt = [&](double y) {
        return std::lerp(edge.from.x, edge.to.x, (y - edge.from.y) / (edge.to.y - edge.from.y));
    };
    for (std::size_t row = intervalOf(m_ys, edge.from.y); row + 1 < m_ys.size() && m_ys[row] < edge.to.y;
         ++row) {
        const double bottom = std::max(edge.from.y, m_ys[row]);
        const double top = std::min(edge.to.y, m_ys[row + 1]);
        const auto [left, right] = std::minmax({xAt(bottom), xAt(top)});
        const std::size_t first = intervalOf(m_xs, left);
        const std::size_t last = intervalOf(m_xs, right);
        for (std::size_t column = first; column <= last; ++column) {
            const double from = column == first ? left : m_xs[column];
            const double to = column == last ? right : m_xs[column + 1];
            const double rise = sign * (top - bottom) * (first == last ? 1 : (to - from) / (right - left));
            const std::size_t patch = row * (m_xs.size() - 1) + column;
            m_areas[patch] += rise * (m_xs[column + 1] - std::midpoint(from, to));
            rises[patch] += rise;
        }
    }
}

Box Patches::boxOf(std::size_t patch) const {
    const std::size_t row = patch / (m_xs.size() - 1);
    const std::size_t column = patch % (m_xs.size() - 1);
    return {{m_xs[column], m_ys[row]}, {m_xs[column + 1], m_ys[row + 1]}};
}

Availability::Availability(const std::shared_ptr<const Layer>& layer, const Window& window) {
    const Patches patches({layer}, window);
    for (std::size_t patch = 0; patch < patches.size(); ++patch)
        if (const double value = layer->valueAt(patches.boxOf(patch).centre());
            patches.areaOf(patch) > 0 && !std::isnan(value))
            values.emplace_back(value, patches.areaOf(patch));
    std::ranges::sort(values);
    for (const auto& [value, own] : values)
        area += own;
}

double Availability::mean() const {
    double sum = 0;
    for (const auto& [value, own] : values)
        sum += value * own;
    return sum / area;
}

double Availability::deviation() const {
    const double middle = mean();
    double sum = 0;
    for (const auto& [value, own] : values)
        sum += (value - middle) * (value - middle) * own;
    return std::sqrt(sum / area);
}

double Availability::quantile(double share) const {
    double below = 0;
    for (const auto& [value, own] : values) {
        below += own;
        if (below >= share * area)
            return value;
    }
    return values.back().first;
}

double Availability::areaBetween(double low, double high) const {
    double sum = 0;
    for (auto entry = std::ranges::lower_bound(values, std::pair(low, 0.0));
         entry != values.end() && entry->first < high; ++entry)
        sum += entry->second;
    return sum;
}

} // namespace sympatry
