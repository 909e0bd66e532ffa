#pragma once

#include <QColor>
#include <QImage>
#include <QPainterPath>

#include <span>
#include <vector>

namespace sympatry {

/// How the points of a class are drawn. Shape backs up colour, for colour blindness and greyscale print.
struct Marker {
    QColor colour;
    /// Around the origin, with about the area of a unit circle.
    QPainterPath shape;
    bool isHollow = false;

    void paint(QPainter& painter, QPointF centre, double radius, double opacity = 1) const;
    /// Square, with the marker in its middle; sizes are in the image's pixels.
    QImage sprite(double radius, double opacity = 1) const;
};

/// One for each class. The commonest classes get the most distinct markers; 70 differ before any repeats.
std::vector<Marker> markersFor(std::span<const std::size_t> classSizes);

/// Class numbers, commonest first.
std::vector<std::size_t> byAbundance(std::span<const std::size_t> classSizes);

/// The colours of classes and of series, in turn.
QColor distinctColour(std::size_t number);

} // namespace sympatry
