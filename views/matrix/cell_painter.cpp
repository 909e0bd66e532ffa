#include "views/matrix/cell_painter.h"

#include "model/format.h"

#include <QPainter>

namespace sympatry {
namespace {

constexpr double gap = 5;

double barWidth(const QStringList& labels, const QFontMetricsF& metrics) {
    return std::max(metrics.horizontalAdvance(labels[1]) * 2, 6 * metrics.height());
}

} // namespace

CellLook CellLook::of(const HeatCell& cell, CellStyle style) {
    const bool compact = style == CellStyle::Compact;
    return {compact ? cell.text : cell.text + cell.footnotes, cell.heat, compact && cell.isSignificant,
            cell.isMarked, cell.isSignificant};
}

void CellLook::paint(QPainter& painter, const QRectF& rect, const Theme& theme) const {
    const QColor fill = heat ? theme.heat(*heat) : theme.shade(0.1);
    const double seam = std::min(1.0, rect.height() / 12);
    painter.fillRect(rect.adjusted(0, 0, -seam, -seam), fill);
    const QColor ink = heat ? readableOn(fill) : theme.shade(0.65);
    if (marked) {
        const QPointF corner = rect.topRight() - QPointF(1, 0);
        const double side = std::min(9.0, rect.height() / 2.6);
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawPolygon(QPolygonF({corner, corner - QPointF(side, 0), corner + QPointF(0, side)}));
    }
    QFont font = bold ? theme.boldFont() : theme.font;
    while (font.pixelSize() > 7 && QFontMetricsF(font).horizontalAdvance(text) > rect.width() - 3)
        font.setPixelSize(font.pixelSize() - 1);
    painter.setFont(font);
    painter.setPen(ink);
    painter.drawText(rect.adjusted(0, 0, -1, -1), Qt::AlignCenter, text);
}

double heatScaleWidth(const QStringList& labels, const Theme& theme) {
    const QFontMetricsF metrics(theme.font);
    return metrics.horizontalAdvance(labels[0] + labels[2]) + barWidth(labels, metrics) + 2 * gap + 2;
}

void paintHeatScale(QPainter& painter, const QRectF& rect, const QStringList& labels, const Theme& theme) {
    constexpr int steps = 21;
    const QFontMetricsF metrics(theme.font);
    const QRectF bar(rect.left() + metrics.horizontalAdvance(labels[0]) + gap, rect.top(),
                     barWidth(labels, metrics), rect.height());
    for (int i = 0; i < steps; ++i)
        painter.fillRect(bar.adjusted(bar.width() * i / steps, 0, 0, 0),
                         theme.heat(2.0 * i / (steps - 1) - 1));
    painter.setFont(theme.font);
    painter.setPen(Qt::black);
    painter.drawText(bar, Qt::AlignCenter, labels[1]);
    painter.setPen(theme.ink);
    painter.drawText(rect, Qt::AlignVCenter, labels[0]);
    painter.drawText(rect.adjusted(bar.right() - rect.left() + gap, 0, 0, 0), Qt::AlignVCenter, labels[2]);
}

QString footnoteKey(CellStyle style, double alpha) {
    return QString(style == CellStyle::Compact
                       ? "Bold: two-sided Monte Carlo p ≤ %1.  ◥ Under both forms of rRL."
                       : "*\u00a0p\u00a0≤\u00a0%1  **\u00a0family-wise too  †\u00a0small cell")
        .arg(significant(alpha));
}

} // namespace sympatry
