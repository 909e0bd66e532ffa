#pragma once

#include "engine/geometry/layer.h"

#include <algorithm>
#include <memory>

namespace sympatry {

using Layers = std::vector<std::shared_ptr<const Layer>>;

/// Between increasing lines, the interval that holds a value, or the nearest one.
inline std::size_t intervalOf(const std::vector<double>& lines, double value) {
    return static_cast<std::size_t>(std::upper_bound(lines.begin() + 1, lines.end() - 1, value) -
                                    lines.begin() - 1);
}

/// The rectangles into which the grid lines of some layers cut a window's bounds. Every layer is constant on
/// each.
class Patches {
public:
    /// Throws InputError if there would be too many.
    Patches(const Layers& layers, const Window& window);

    std::size_t size() const { return m_areas.size(); }
    Box boxOf(std::size_t patch) const;
    /// The exact part that lies in the window's outline.
    double areaOf(std::size_t patch) const { return m_areas[patch]; }

private:
    void addEdge(Segment edge, std::vector<double>& rises);

    std::vector<double> m_xs;
    std::vector<double> m_ys;
    std::vector<double> m_areas;
};

/// A layer's values within a window, in increasing order, each with its area. Cells without data are left
/// out.
struct Availability {
    Availability(const std::shared_ptr<const Layer>& layer, const Window& window);

    double mean() const;
    double deviation() const;
    /// The least value with at least this share of the area at or below it.
    double quantile(double share) const;
    /// From `low` up to, and without, `high`.
    double areaBetween(double low, double high) const;

    std::vector<std::pair<double, double>> values;
    double area = 0;
};

} // namespace sympatry
