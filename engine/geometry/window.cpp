#include "engine/geometry/window.h"

#include "engine/errors.h"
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
    return polygon(Region({{convexHull(points)}}));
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
