#pragma once

#include "engine/geometry/point.h"

#include <QPolygonF>
#include <QRectF>

#include <vector>

namespace sympatry {

/// Which part of the map fills an area, at one scale in both directions and with north up.
struct Viewport {
    QRectF area;
    Point centre;
    double pixelsPerUnit = 1;

    static Viewport fitting(const Box& box, const QRectF& area, double margin) {
        const double longest = std::max(box.width(), box.height());
        const double least = longest > 0 ? longest * 1e-6 : 1;
        return {area, box.centre(),
                std::min(std::max(area.width() - 2 * margin, 1.0) / std::max(box.width(), least),
                         std::max(area.height() - 2 * margin, 1.0) / std::max(box.height(), least))};
    }

    QPointF toScreen(Point point) const {
        return area.center() + QPointF(point.x - centre.x, centre.y - point.y) * pixelsPerUnit;
    }

    QRectF toScreen(const Box& box) const {
        return {toScreen(Point{box.low.x, box.high.y}), toScreen(Point{box.high.x, box.low.y})};
    }
    QPolygonF toScreen(const std::vector<Point>& path) const {
        QPolygonF corners;
        corners.reserve(std::ssize(path));
        for (const Point vertex : path)
            corners << toScreen(vertex);
        return corners;
    }
    Point toMap(QPointF position) const {
        const QPointF offset = (position - area.center()) / pixelsPerUnit;
        return {centre.x + offset.x(), centre.y - offset.y()};
    }

    Box visible() const { return {toMap(area.bottomLeft()), toMap(area.topRight())}; }

    bool operator==(const Viewport&) const = default;
};

} // namespace sympatry
