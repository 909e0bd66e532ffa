#pragma once

#include "model/run/map_layers.h"
#include "model/run/plot.h"
#include "model/settings/settings.h"

namespace sympatry {

Plot markHistogram(std::span<const double> marks, const QString& column);

/// Of the points in the classes that are in focus, with the selected ones apart. `selection` may be null.
Plot markHistogram(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                   const RowMask* selection);

/// The rows of those points whose mark lies in the range.
RowMask rowsWithMarkIn(const std::shared_ptr<const DataSet>& data, const Settings& settings, Range range);

} // namespace sympatry
