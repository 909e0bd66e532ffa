#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// Why an outline may miss all the points: both extents, and the way out.
QString mismatchText(const DataSet& data, const Region& region);
/// The same for something with this extent, in the file's coordinates.
QString mismatchText(const DataSet& data, const Box& box, const QString& thing);

} // namespace sympatry
