#pragma once

#include "model/caution.h"
#include "model/run/scope.h"

namespace sympatry {

struct PlotScope {
    /// Among those of the data. It picks the plot's random numbers.
    std::size_t number;
    /// With the labels of the whole, though some classes may have no point.
    std::shared_ptr<const Scope> scope;

    const QString& name() const { return scope->plotName; }
};

/// Of a pooled scope: every plot, also one that is left without points.
std::vector<PlotScope> splitByPlot(const Scope& whole);

/// Calls `take` for each plot that has points of these classes. Returns warnings that name the others, and
/// those for which it threw InputError. Throws if no plot is left.
Cautions forEachPlot(const Scope& whole, ClassPair classes,
                     const std::function<void(const PlotScope&)>& take);

/// For an analysis that cannot pool.
void requireOnePlot(const DataSet& data, const ScopeSettings& settings);

} // namespace sympatry
