#include "engine/geometry/window.h"

#include "engine/errors.h"
#include "engine/random.h"

namespace sympatry {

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

Window Window::polygon(Region region) {
    const Box bounds = region.bounds();
    const double share = region.area() / (bounds.width() * bounds.height());
    if (!(share > 1e-9))
        throw InputError("The window is empty. Give a polygon with at least three corners that are not on "
                         "one line.");
    if (share > 1 - 1e-12)
        return rectangle(bounds);
    return {Shape::Polygon, std::move(region)};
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
