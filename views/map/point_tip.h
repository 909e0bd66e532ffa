#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// A tooltip with the attributes of the first of some points that share a spot.
QString pointTip(const DataSet& data, std::span<const std::size_t> points);

} // namespace sympatry
