#pragma once

#include "model/analysis/areal_analysis.h"
#include "model/analysis/curve_analysis.h"
#include "model/analysis/fit_analysis.h"
#include "model/analysis/local_analysis.h"
#include "model/analysis/mean_distance_analysis.h"
#include "model/analysis/mrpp_analysis.h"
#include "model/analysis/table_analysis.h"
#include "views/charts/plot.h"

namespace sympatry {

enum class CsrCurve { Hidden, Shown };

Plot envelopePlot(const std::shared_ptr<const CurveResult>& result, CsrCurve csr = CsrCurve::Hidden);
Plot papfPlot(const std::shared_ptr<const ArealResult>& result);
/// The simulated counts of one cell, with the observed count.
Plot cellHistogram(const TableResult& result, Cell cell);
Plot meanDistanceHistogram(const MeanDistanceResult& result);
/// Fitted against observed: K for a cluster process, quadrat counts for a trend that converged.
Plot fitPlot(const std::shared_ptr<const FitResult>& result);
Plot localHistogram(const LocalResult& result);

Plot deltaHistogram(const MrppResult& result);
/// For two groups: the simulated (ξ1, ξ2), with the observed point.
Plot spreadCloud(const std::shared_ptr<const MrppResult>& result);

} // namespace sympatry
