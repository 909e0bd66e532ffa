#pragma once

#include "engine/geometry/region.h"

namespace sympatry {

class Random;

/// The area that was searched for points.
class Window {
public:
    enum class Shape { Rectangle, Circle, Polygon };
    /// Whether it was given, or else how it was made from the points.
    enum class Origin { Given, Hull, Estimated, Traced, Found };

    /// Each of these but boundingBox throws InputError for a window without area.
    static Window rectangle(const Box& box);
    /// The smallest rectangle that holds the points. It has no area when they lie on one line.
    static Window boundingBox(std::span<const Point> points);
    static Window circle(Point centre, double radius);
    static Window hull(std::span<const Point> points);
    /// The hull of n points with m vertices, enlarged about its centroid by 1/√(1 − m/n) (Ripley and Rasson
    /// 1977).
    static Window estimated(std::span<const Point> points);
    /// Refuses an outline that crosses itself.
    static Window drawn(const Ring& outline);
    /// A region that fills its bounding box becomes a rectangle.
    static Window polygon(Region region);

    Shape shape() const { return m_shape; }
    Origin origin() const { return m_origin; }
    Window withOrigin(Origin origin) &&;
    /// For a circle it has 720 sides; every other member treats the circle exactly.
    const Region& outline() const { return m_outline; }
    const Box& bounds() const { return m_outline.bounds(); }
    double area() const;
    double shorterSide() const { return std::min(bounds().width(), bounds().height()); }
    /// That of its largest part, which default distances follow.
    double mainSide() const;
    /// Of the smallest circle around the centre of the bounds that holds the window.
    double radius() const { return m_radius; }

    /// For a circle: the centre that it was made with, to the last digit.
    Point givenCentre() const { return m_givenCentre; }
    bool contains(Point point) const;
    double distanceToEdge(Point point) const;
    Point uniformPoint(Random& random) const;

    /// Throws InputError for a window without area.
    void requireArea() const;

private:
    Window(Shape shape, Region outline);

    Shape m_shape;
    Origin m_origin = Origin::Given;
    Region m_outline;
    double m_radius = 0;
    Point m_givenCentre;
};

} // namespace sympatry
