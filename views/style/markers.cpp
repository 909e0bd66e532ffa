#include "views/style/markers.h"

#include <QPainter>

#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace sympatry {
namespace {

// Paul Tol's bright scheme and three more. It has no orange, which marks a departure from chance.
constexpr std::array<QRgb, 10> palette{0x4477aa, 0xee6677, 0x228833, 0xccbb44, 0xaa3377,
                                       0x66ccee, 0x888888, 0x7a5c3e, 0x44bb99, 0x7a5fd0};

/// Corners alternate between the two radii.
QPainterPath star(int corners, double outer, double inner, double firstAngle) {
    QPolygonF outline;
    for (int i = 0; i < corners; ++i) {
        const double angle = (firstAngle / 180 + 2.0 * i / corners) * std::numbers::pi;
        outline << QPointF(std::sin(angle), -std::cos(angle)) * (i % 2 == 0 ? outer : inner);
    }
    QPainterPath path;
    path.addPolygon(outline);
    path.closeSubpath();
    return path;
}

std::array<QPainterPath, 7> shapes() {
    QPainterPath circle;
    circle.addEllipse(QPointF(), 1, 1);
    return {circle,
            star(3, 1.4, 1.4, 0),
            star(4, 1.2, 1.2, 45),
            star(4, 1.25, 1.25, 0),
            star(3, 1.4, 1.4, 180),
            star(10, 1.45, 0.65, 0),
            star(8, 1.5, 0.6, 45)};
}

} // namespace

void Marker::paint(QPainter& painter, QPointF centre, double radius, double opacity) const {
    QColor fill = colour;
    fill.setAlphaF(static_cast<float>(opacity));
    const QPainterPath outline = QTransform(radius, 0, 0, radius, centre.x(), centre.y()).map(shape);
    if (isHollow)
        painter.strokePath(outline, QPen(fill, radius / 3.2));
    else
        painter.fillPath(outline, fill);
}

QImage Marker::sprite(double radius, double opacity) const {
    const int side = 2 * static_cast<int>(std::ceil(1.5 * radius)) + 1;
    QImage image(side, side, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    paint(painter, QPointF(side, side) / 2, radius, opacity);
    return image;
}

std::vector<std::size_t> byAbundance(std::span<const std::size_t> classSizes) {
    std::vector<std::size_t> order(classSizes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t label) { return classSizes[label]; });
    return order;
}

std::vector<Marker> markersFor(std::span<const std::size_t> classSizes) {
    const auto outlines = shapes();
    std::vector<Marker> markers(classSizes.size());
    std::size_t rank = 0;
    std::vector<std::size_t> order = byAbundance(classSizes);
    // A few classes are all distinct anyway, and so keep their markers while their sizes change.
    if (order.size() <= 4)
        std::ranges::sort(order);
    for (const std::size_t label : order) {
        markers[label] = {palette.at(rank % palette.size()), outlines.at(rank % outlines.size())};
        ++rank;
    }
    return markers;
}

QColor distinctColour(std::size_t number) {
    return palette.at(number % palette.size());
}

} // namespace sympatry
