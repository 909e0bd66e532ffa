#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// A unit step to the north, on the map. Nothing if the data do not say where north is, or if it lies in
/// clearly different directions within `area`.
std::optional<Point> northWithin(const DataSet& data, const Box& area);

} // namespace sympatry
