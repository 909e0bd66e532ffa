#pragma once

#include "views/charts/plot.h"
#include "views/export/figure.h"
#include "views/style/colours.h"

class QChart;

namespace sympatry {

/// Replaces the chart's contents. With `zoom`, only that range of x is shown and y is fitted to it.
void fillChart(QChart& chart, const Plot& plot, const Theme& theme, std::optional<Range> zoom = {});

/// On the GUI thread only, although the figure may then be painted on any.
Figure plotFigure(const Plot& plot, std::optional<Range> zoom = {});

} // namespace sympatry
