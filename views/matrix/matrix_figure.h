#pragma once

#include "views/export/figure.h"
#include "views/matrix/cell_painter.h"

namespace sympatry {

/// Tables of the same classes, side by side. The page grows with them, so that the text keeps its size.
Figure matrixFigure(std::span<const MatrixModel* const> models, CellStyle style);

} // namespace sympatry
