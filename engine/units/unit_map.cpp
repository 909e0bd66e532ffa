#include "engine/units/unit_map.h"

#include "engine/geometry/distances.h"
#include "engine/geometry/region_measures.h"
#include "engine/neighbours/nearest_distances.h"
#include "engine/random.h"
#include "engine/shared_work.h"

namespace sympatry {
namespace {

/// Up to 64 places just inside the boundary.
std::vector<Point> probesOf(const Region& shape, double depth) {
    std::vector<Point> probes;
    probes.reserve(64);
    for (std::size_t i = 0; i < shape.edges().size(); i += shape.edges().size() / 32 + 1) {
        const Point along = shape.edges()[i].to - shape.edges()[i].from;
        for (const double share : {0.05, 0.5})
            probes.push_back(shape.edges()[i].from + along * share +
                             Point{-along.y, along.x} * (depth / length(along)));
    }
    return probes;
}

} // namespace

UnitMap::UnitMap(Shapes shapes, Adjacency neighbours)
    : m_shapes(std::move(shapes)), m_neighbours(std::move(neighbours)), m_tree(boundsOf(m_shapes)) {
    for (const auto& shape : m_shapes) {
        m_centroids.push_back(centroidOf(*shape));
        m_runningAreas.push_back(m_runningAreas.back() + shape->area());
        m_bounds.include(shape->bounds().low);
        m_bounds.include(shape->bounds().high);
    }
    const double longest = m_bounds.width() / 4;
    double spacing = longest;
    if (size() > 1)
        for (const double distance : nearestDistances(m_centroids, m_centroids, true, {}))
            spacing = distance > 1e-9 * longest ? std::min(spacing, distance) : spacing;
    m_defaultRadii = evenDistances(spacing < 0.999 * longest ? spacing : longest / 10, longest, 10);
}

UnitMap UnitMap::grid(std::size_t columns, std::size_t rows, double side) {
    const auto corner = [side](std::size_t column, std::size_t row) {
        return Point{static_cast<double>(column), static_cast<double>(row)} * side;
    };
    Shapes cells;
    for (std::size_t column = 0; column < columns; ++column)
        for (std::size_t row = 0; row < rows; ++row)
            cells.push_back(std::make_shared<const Region>(
                std::vector<Polygon>{{ringOf({corner(column, row), corner(column + 1, row + 1)})}}));
    return {cells, queenNeighbours(cells)};
}

UnitMap UnitMap::only(const PointMask& kept) const {
    Shapes shapes;
    std::vector<std::uint32_t> renumbered;
    for (std::size_t unit = 0; unit < size(); ++unit) {
        renumbered.push_back(static_cast<std::uint32_t>(shapes.size()));
        if (kept[unit])
            shapes.push_back(m_shapes[unit]);
    }
    Adjacency neighbours(shapes.size());
    for (std::size_t unit = 0; unit < size(); ++unit)
        for (const std::uint32_t other : m_neighbours[unit])
            if (kept[unit] && kept[other])
                neighbours[renumbered[unit]].push_back(renumbered[other]);
    return {std::move(shapes), std::move(neighbours)};
}

std::optional<std::uint32_t> UnitMap::unitAt(Point place) const {
    std::optional<std::uint32_t> found;
    m_tree.forEachTouching({place, place}, [&](std::uint32_t unit) {
        if (!found && shape(unit).contains(place))
            found = unit;
    });
    return found;
}

Point UnitMap::uniformPoint(Random& random) const {
    const auto after =
        std::upper_bound(m_runningAreas.begin(), m_runningAreas.end() - 1, random.uniform() * area());
    return uniformPointIn(shape(static_cast<std::size_t>(after - m_runningAreas.begin() - 1)), random);
}

std::vector<std::uint32_t> UnitMap::overlapping() const {
    std::vector<char> overlaps(size());
    forEachShared(Parts(size(), 256), [&](std::size_t unit) {
        const Region& own = shape(unit);
        const double depth = 1e-3 * std::sqrt(own.area());
        const std::vector<Point> probes = probesOf(own, depth);
        m_tree.forEachTouching(Box::around(probes), [&](std::uint32_t number) {
            const Region& other = shape(number);
            overlaps[unit] =
                overlaps[unit] || (number != unit && std::ranges::any_of(probes, [&](Point probe) {
                                       return other.contains(probe) && own.contains(probe) &&
                                              other.distanceToBoundary(probe) > depth / 2;
                                   }));
        });
    });
    std::vector<std::uint32_t> found;
    for (std::uint32_t unit = 0; unit < size(); ++unit)
        if (overlaps[unit])
            found.push_back(unit);
    return found;
}

} // namespace sympatry
