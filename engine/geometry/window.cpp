#include "engine/geometry/window.h"

#include "engine/errors.h"
#include "engine/geometry/region_measures.h"
#include "engine/geometry/shapes.h"
#include "engine/random.h"

#include <numbers>

namespace sympatry {

Window::Window(Shape shape, Region outline) : m_shape(shape), m_outline(std::move(outline)) {
    for (const Segment& edge : m_outline.edges())
        m_radius = std::max(m_radius, length(edge.from - bounds().centre()));
}

Window Window::rectangle(const Box& box) {
    if (!(box.width() > 0 && box.height() > 0 && std::isfinite(box.width() * box.height())))
        throw InputError(
            "The window is empty. Its right edge must be greater than its left edge, and its top "
            "greater than its bottom.");
    return {Shape::Rectangle, Region({{ringOf(box)}})};
}

Window Window::boundingBox(std::span<const Point> points) {
    return {Shape::Rectangle, Region({{ringOf(Box::around(points))}})};
}

Window Window::circle(Point centre, double radius) {
    if (!(radius > relativeTolerance * length(centre) && std::isfinite(radius * radius)))
        throw InputError("The window is empty. Give the circle a radius greater than 0.");
    constexpr int sides = 720;
    Ring ring;
    for (int i = 0; i < sides; ++i) {
        const double angle = 2 * std::numbers::pi * i / sides;
        ring.push_back(centre + Point{std::cos(angle), std::sin(angle)} * radius);
    }
    Window window(Shape::Circle, Region({{ring}}));
    window.m_radius = radius;
    window.m_givenCentre = centre;
    return window;
}

Window Window::hull(std::span<const Point> points) {
    boundingBox(points).requireArea();
    return polygon(Region({{convexHull(points)}})).withOrigin(Origin::Hull);
}

Window Window::estimated(std::span<const Point> points) {
    const Region tight = hull(points).outline();
    Ring ring = tight.parts().front().outer;
    const double inside = 1 - static_cast<double>(ring.size()) / static_cast<double>(points.size());
    if (!(inside > 0))
        throw InputError("Every point is a corner of the hull, so the window cannot be estimated. Set the "
                         "area that was searched.");
    const Point centre = centroidOf(tight);
    for (Point& vertex : ring)
        vertex = centre + (vertex - centre) * (1 / std::sqrt(inside));
    return polygon(Region({{ring}})).withOrigin(Origin::Estimated);
}

Window Window::withOrigin(Origin origin) && {
    m_origin = origin;
    return std::move(*this);
}

double Window::mainSide() const {
    if (m_outline.parts().size() == 1)
        return shorterSide();
    double largest = 0;
    Box box;
    for (const Polygon& part : m_outline.parts()) {
        if (const Region alone({part}); alone.area() > largest) {
            largest = alone.area();
            box = alone.bounds();
        }
    }
    return std::min(box.width(), box.height());
}

Window Window::drawn(const Ring& outline) {
    if (outline.size() > 3 && crossesItself(outline))
        throw InputError(
            "The outline crosses itself, so it has no one inside. Draw it again, going round the area "
            "in one direction.");
    return polygon(Region({{outline}}));
}

Window Window::polygon(Region region) {
    const Box bounds = region.bounds();
    const double share = region.area() / (bounds.width() * bounds.height());
    if (!(share > 1e-6))
        throw InputError("The window is empty. Give a polygon with at least three corners that are not on "
                         "one line.");
    if (share > 1 - 1e-12)
        return rectangle(bounds);
    return {Shape::Polygon, std::move(region)};
}

double Window::area() const {
    return m_shape == Shape::Circle ? std::numbers::pi * m_radius * m_radius : m_outline.area();
}

bool Window::contains(Point point) const {
    if (m_shape == Shape::Circle)
        return length(point - bounds().centre()) <=
               m_radius + relativeTolerance * bounds().largestCoordinate();
    return m_outline.contains(point);
}

double Window::distanceToEdge(Point point) const {
    if (m_shape == Shape::Circle)
        return std::abs(m_radius - length(point - bounds().centre()));
    return m_outline.distanceToBoundary(point);
}

Point Window::uniformPoint(Random& random) const {
    for (;;) {
        const double x = bounds().low.x + random.uniform() * bounds().width();
        const double y = bounds().low.y + random.uniform() * bounds().height();
        if (m_shape == Shape::Rectangle || contains({x, y}))
            return {x, y};
    }
}

void Window::requireArea() const {
    if (!(area() > 0))
        throw InputError("The points lie on one line, so their bounding box has no area. Set the window to "
                         "the area that was searched.");
}

} // namespace sympatry
