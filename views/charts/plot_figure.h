#pragma once

#include "views/charts/plot.h"
#include "views/export/figure.h"

namespace sympatry {

/// With `zoom`, only that range of x, unless the figure's edits give another.
Figure plotFigure(const Plot& plot, std::optional<Range> zoom = {});

} // namespace sympatry
