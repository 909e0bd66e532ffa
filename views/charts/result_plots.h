#pragma once

#include "model/analysis/curve_analysis.h"
#include "model/analysis/table_analysis.h"
#include "views/charts/plot.h"

namespace sympatry {

Plot envelopePlot(const std::shared_ptr<const CurveResult>& result);

/// The simulated counts of one cell, with the observed count.
Plot cellHistogram(const TableResult& result, Cell cell);

} // namespace sympatry
