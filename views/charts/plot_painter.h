#pragma once

#include "model/run/plot.h"
#include "views/style/colours.h"

#include <QRectF>

class QPainter;

namespace sympatry {

/// Draws a plot's layers in an area, without axes.
struct PlotPainter {
    QRectF area;
    Range across;
    Range up;

    QPointF at(double x, double y) const;
    /// `weight` scales the lines.
    void paint(QPainter& painter, const Plot& plot, const Theme& theme, double weight) const;
};

} // namespace sympatry
