#pragma once

#include "model/analysis/study_analysis.h"
#include "views/charts/plot.h"

namespace sympatry {

/// One column of a study: over its cases as a curve or as bars of uncertainty, or over two sweeps as a heat
/// map. A study of one case shows all the columns of that column's outcome, or all its single rejection
/// rates.
Plot studyPlot(const std::shared_ptr<const StudyResult>& result, std::size_t column);

} // namespace sympatry
