#pragma once

#include "views/style/figure.h"

#include <QImage>

namespace sympatry {

/// On white, with the resolution recorded. Throws InputError if it would be too large.
QImage imageOf(const Drawing& sheet, double dpi);
QByteArray svgOf(const Drawing& sheet, const QString& title);

/// As PDF, SVG, PNG or TIFF, by the file's ending. Throws InputError if it cannot be written.
void saveFigure(const Drawing& sheet, const QString& title, int dpi, const QString& path);

/// Throws InputError for an ending that saveFigure does not know.
void requireFigurePath(const QString& path);

} // namespace sympatry
