#pragma once

#include "model/analyses/neighbours/matrix_model.h"
#include "model/run/pictures.h"
#include "views/style/colours.h"

class QPainter;

namespace sympatry {

/// How a cell looks, apart from any model.
struct CellLook {
    QString text;
    std::optional<double> heat;
    bool bold = false;
    Corner corner = Corner::None;
    bool significant = false;

    static CellLook of(const HeatCell& cell, CellStyle style);
    void paint(QPainter& painter, const QRectF& rect, const Theme& theme) const;
};

/// The colour scale, with a tick and a label under its ends and its middle.
void paintHeatScale(QPainter& painter, QPointF topLeft, const QStringList& labels, const Theme& theme);
QSizeF heatScaleSize(const QStringList& labels, const Theme& theme);

/// What the marks in the cells mean.
QString footnoteKey(CellStyle style, double alpha, bool hasSmallCells = false);

} // namespace sympatry
