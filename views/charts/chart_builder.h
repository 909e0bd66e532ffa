#pragma once

#include "model/run/plot.h"
#include "views/style/colours.h"

#include <optional>

class QChart;

namespace sympatry {

/// Replaces the chart's contents. With `zoom`, only that range of x is shown and y is fitted to it.
void fillChart(QChart& chart, const Plot& plot, const Theme& theme, std::optional<Range> zoom = {});

} // namespace sympatry
