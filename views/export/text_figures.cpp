#include "views/export/text_figures.h"

#include <QPainter>

namespace sympatry {

QSizeF TextFigures::intrinsicSize(QTextDocument* /*document*/, int /*position*/, const QTextFormat& format) {
    return drawingOf(format).size;
}

void TextFigures::drawObject(QPainter* painter, const QRectF& rect, QTextDocument* /*document*/,
                             int /*position*/, const QTextFormat& format) {
    painter->save();
    painter->translate(rect.topLeft());
    drawingOf(format).paint(*painter);
    painter->restore();
}

} // namespace sympatry
