#pragma once

#include "model/run/pictures.h"

class QColor;
class QPainter;
class QRectF;

namespace sympatry {

/// Draws the triangle in the top right corner of a cell.
void paintCorner(QPainter& painter, const QRectF& cell, Corner corner, const QColor& ink);

} // namespace sympatry
