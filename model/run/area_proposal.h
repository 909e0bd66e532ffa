#pragma once

#include "engine/patterns/plot_shape.h"
#include "model/data/data_set.h"
#include "model/settings/settings.h"

namespace sympatry {

/// The searched area, as the points suggest it.
struct AreaProposal {
    /// Absent where plots differ in shape.
    std::optional<PlotShape> shape;
    /// For one map, or for plots that share their limits. Null if the points lie on one line.
    std::shared_ptr<const Window> window = {};
    /// In place of `window`, for plots that each have their own.
    std::shared_ptr<const PlotWindows> plotWindows = {};

    void applyTo(ScopeSettings& scope) const;
};

/// Without a shape, it takes the one that the points fill. With one, it throws InputError if they are too few
/// for it. It is slow for many points.
AreaProposal proposeArea(const DataSet& data, std::optional<PlotShape> shape = {});

} // namespace sympatry
