#pragma once

#include "engine/geometry/region.h"

namespace sympatry {

class Random;

/// The area that was searched for points.
class Window {
public:
    enum class Shape { Rectangle, Polygon };

    static Window rectangle(const Box& box);
    /// The smallest rectangle that holds the points. It has no area when they lie on one line.
    static Window boundingBox(std::span<const Point> points);
    /// A region that fills its bounding box becomes a rectangle.
    static Window polygon(Region region);

    Shape shape() const { return m_shape; }
    const Region& outline() const { return m_outline; }
    const Box& bounds() const { return m_outline.bounds(); }
    double area() const { return m_outline.area(); }
    double shorterSide() const { return std::min(bounds().width(), bounds().height()); }

    bool contains(Point point) const { return m_outline.contains(point); }
    double distanceToEdge(Point point) const { return m_outline.distanceToBoundary(point); }
    Point uniformPoint(Random& random) const;

    /// Throws InputError for a window without area.
    void requireArea() const;

private:
    Window(Shape shape, Region outline) : m_shape(shape), m_outline(std::move(outline)) {}

    Shape m_shape;
    Region m_outline;
};

} // namespace sympatry
