#pragma once

#include "engine/geometry/box_tree.h"
#include "engine/patterns/pattern.h"
#include "engine/units/adjacency.h"

#include <memory>
#include <optional>

namespace sympatry {

class Random;

/// Areal units, such as parcels or counties. Each has some area; there may be gaps between them.
class UnitMap {
public:
    UnitMap(Shapes shapes, Adjacency neighbours);
    /// Square cells, in the order of their centroids: column by column from the bottom left.
    static UnitMap grid(std::size_t columns, std::size_t rows, double side = 1);
    UnitMap only(const PointMask& kept) const;

    std::size_t size() const { return m_shapes.size(); }
    const Shapes& shapes() const { return m_shapes; }
    const Region& shape(std::size_t unit) const { return *m_shapes[unit]; }
    const std::vector<Point>& centroids() const { return m_centroids; }
    const Adjacency& neighbours() const { return m_neighbours; }
    const BoxTree& tree() const { return m_tree; }
    const Box& bounds() const { return m_bounds; }
    double area() const { return m_runningAreas.back(); }
    /// Ten, from the smallest spacing of the centroids to a quarter of the width.
    const std::vector<double>& defaultRadii() const { return m_defaultRadii; }

    std::optional<std::uint32_t> unitAt(Point place) const;
    Point uniformPoint(Random& random) const;
    /// The units that reach into another, judged at up to 64 places just inside each one's boundary.
    std::vector<std::uint32_t> overlapping() const;

private:
    Shapes m_shapes;
    Adjacency m_neighbours;
    BoxTree m_tree;
    std::vector<Point> m_centroids;
    std::vector<double> m_runningAreas{0};
    Box m_bounds;
    std::vector<double> m_defaultRadii;
};

} // namespace sympatry
