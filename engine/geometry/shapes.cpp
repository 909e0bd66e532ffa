#include "engine/geometry/shapes.h"

// Otherwise Boost 1.74 rounds to an integer grid before it looks for crossings.
#define BOOST_GEOMETRY_NO_ROBUSTNESS
#include <boost/geometry/algorithms/convex_hull.hpp>
#include <boost/geometry/algorithms/correct.hpp>
#include <boost/geometry/algorithms/is_valid.hpp>
#include <boost/geometry/geometries/multi_point.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/geometries/ring.hpp>
#include <boost/geometry/strategies/strategies.hpp>

BOOST_GEOMETRY_REGISTER_POINT_2D(sympatry::Point, double, boost::geometry::cs::cartesian, x, y)

namespace sympatry {

namespace geometry = boost::geometry;

Ring convexHull(std::span<const Point> points) {
    geometry::model::ring<Point> hull;
    geometry::convex_hull(geometry::model::multi_point<Point>(points.begin(), points.end()), hull);
    return {hull.begin(), hull.end()};
}

bool crossesItself(const Ring& ring) {
    geometry::model::ring<Point> closed(ring.begin(), ring.end());
    geometry::correct(closed);
    return !geometry::is_valid(closed);
}

} // namespace sympatry
