#pragma once

#include "model/data/data_set.h"
#include "model/settings/settings.h"

namespace sympatry {

/// From polygons, or from a table with the limits or the corners of each plot. The column that names the
/// plots is the one that has most of their names.
std::shared_ptr<const PlotWindows> readPlotWindows(const QString& path, const DataSet& data);

} // namespace sympatry
