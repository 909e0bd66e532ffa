#pragma once

#include "model/items/matrix_model.h"
#include "views/style/colours.h"

class QPainter;

namespace sympatry {

/// Footnotes mark significance with stars; compact cells, which have no room for them, with bold type.
enum class CellStyle { Footnotes, Compact };

/// How a cell looks, apart from any model.
struct CellLook {
    QString text;
    std::optional<double> heat;
    bool bold = false;
    bool marked = false;
    bool significant = false;

    static CellLook of(const QModelIndex& index, CellStyle style);
    void paint(QPainter& painter, const QRectF& rect, const Theme& theme) const;
};

/// The colour scale, with its three labels, on one line.
void paintHeatScale(QPainter& painter, const QRectF& rect, const QStringList& labels, const Theme& theme);
double heatScaleWidth(const QStringList& labels, const Theme& theme);

/// What the marks in the cells mean.
QString footnoteKey(CellStyle style, double alpha);

} // namespace sympatry
