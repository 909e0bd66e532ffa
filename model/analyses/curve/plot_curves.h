#pragma once

#include "engine/statistics/curves/pooled_curve.h"
#include "model/run/plots.h"

namespace sympatry {

/// The curve of these settings in each plot that can have one.
struct PlotCurves {
    PlotCurves(const Scope& whole, const Settings& settings, const std::stop_token& stop);

    /// One for each part of the curve.
    std::vector<PlotScope> plots;
    std::unique_ptr<const PooledCurve> curve;
    Cautions cautions;
};

} // namespace sympatry
