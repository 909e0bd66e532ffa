#include "views/matrix/cell_painter.h"

#include "model/format.h"
#include "views/style/corner.h"

#include <QPainter>

namespace sympatry {
namespace {

constexpr double barHeight = 7;
constexpr double scaleTick = 3;

} // namespace

CellLook CellLook::of(const HeatCell& cell, CellStyle style) {
    const bool compact = style == CellStyle::Compact;
    return {compact ? cell.text : cell.text + cell.footnotes, cell.heat, compact && cell.isSignificant,
            cell.corner, cell.isSignificant};
}

void CellLook::paint(QPainter& painter, const QRectF& rect, const Theme& theme) const {
    const QColor fill = heat ? theme.heat(*heat) : theme.shade(0.1);
    const double seam = std::min(1.0, rect.height() / 12);
    painter.fillRect(rect.adjusted(0, 0, -seam, -seam), fill);
    const QColor ink = heat ? readableOn(fill) : theme.shade(0.65);
    paintCorner(painter, rect, corner, ink);
    QFont font = bold ? theme.boldFont() : theme.font;
    while (font.pixelSize() > 7 && QFontMetricsF(font).horizontalAdvance(text) > rect.width() - 3)
        font.setPixelSize(font.pixelSize() - 1);
    painter.setFont(font);
    painter.setPen(ink);
    painter.drawText(rect.adjusted(0, 0, -1, -1), Qt::AlignCenter, text);
}

QSizeF heatScaleSize(const QStringList& labels, const Theme& theme) {
    const QFontMetricsF metrics(theme.font);
    const double ends = std::max(metrics.horizontalAdvance(labels[0]), metrics.horizontalAdvance(labels[2]));
    return {std::max(2 * ends + metrics.horizontalAdvance(labels[1]) + 2 * metrics.height(),
                     9 * metrics.height()),
            barHeight + scaleTick + metrics.height()};
}

void paintHeatScale(QPainter& painter, QPointF topLeft, const QStringList& labels, const Theme& theme) {
    constexpr int steps = 41;
    const QRectF rect(topLeft, heatScaleSize(labels, theme));
    const QRectF bar(topLeft, QSizeF(rect.width() - 1, barHeight));
    for (int i = 0; i < steps; ++i)
        painter.fillRect(bar.adjusted(bar.width() * i / steps, 0, 0, 0),
                         theme.heat(2.0 * i / (steps - 1) - 1));
    painter.setFont(theme.font);
    painter.setPen(QPen(theme.ink, 0.8));
    const std::array<Qt::Alignment, 3> sides{Qt::AlignLeft, Qt::AlignHCenter, Qt::AlignRight};
    for (int i = 0; i < 3; ++i) {
        const QPointF foot(bar.left() + bar.width() * i / 2, bar.bottom());
        painter.drawLine(foot, foot + QPointF(0, scaleTick));
        painter.drawText(rect, static_cast<int>(sides.at(i) | Qt::AlignBottom), labels[i]);
    }
}

QString footnoteKey(CellStyle style, double alpha, bool hasSmallCells) {
    if (style == CellStyle::Compact)
        return QString("Bold: two-sided Monte Carlo p ≤ %1.  ◥ Under both forms of rRL.")
            .arg(significant(alpha));
    return QString("*\u00a0p\u00a0≤\u00a0%1  **\u00a0family-wise too").arg(significant(alpha)) +
           (hasSmallCells ? "  †\u00a0small cell" : "");
}

} // namespace sympatry
