#pragma once

#include "views/matrix/cell_painter.h"
#include "views/style/figure.h"

namespace sympatry {

/// Tables of the same classes, side by side where they fit. The text keeps its size: where there is no room
/// for the numbers, or then the names, they are left out.
Figure matrixFigure(const HeatMatrices& matrices);

} // namespace sympatry
