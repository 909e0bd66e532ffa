#pragma once

#include <QSizeF>
#include <QString>

#include <functional>

class QPainter;

namespace sympatry {

/// A drawing laid out for paper, in units of 1/96 inch.
struct Figure {
    /// 180 mm, the full width of most journals' pages.
    static constexpr double pageWidth = 180 / 25.4 * 96;

    QString title;
    QSizeF size;
    /// Owns what it draws, and may run on any thread.
    std::function<void(QPainter&)> paint;
};

/// As PDF or, at 300 dpi, as PNG, by the file's ending. Throws InputError if it cannot be written.
void saveFigure(const Figure& figure, const QString& path);

} // namespace sympatry
