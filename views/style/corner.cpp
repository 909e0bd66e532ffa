#include "views/style/corner.h"

#include <QPainter>

namespace sympatry {

void paintCorner(QPainter& painter, const QRectF& cell, Corner corner, const QColor& ink) {
    if (corner == Corner::None)
        return;
    const QPointF tip = cell.topRight() + QPointF(-1.5, 0.5);
    const double side = std::min(8.0, std::min(cell.width(), cell.height()) / 2.4);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(ink, std::min(0.9, side / 6)));
    // A fill in the white ink of a dark cell would look like no fill.
    painter.setBrush(corner == Corner::Filled ? QBrush(Qt::black) : QBrush());
    painter.drawPolygon(QPolygonF({tip, tip - QPointF(side, 0), tip + QPointF(0, side)}));
    painter.restore();
}

} // namespace sympatry
