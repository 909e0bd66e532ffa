#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// Why an outline may miss all the points: both extents, and the way out.
QString mismatchText(const DataSet& data, const Region& region);

} // namespace sympatry
