#pragma once

#include "model/run/plot.h"
#include "views/style/figure.h"

namespace sympatry {

/// With `zoom`, only that range of x, unless the figure's edits give another.
Figure plotFigure(const Plot& given, std::optional<Range> zoom = {});

} // namespace sympatry
