#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// Of stems of one tree, repeated censuses and separate plots that are analysed as one map of individuals.
/// Each names the column that shows it.
QStringList poolingWarnings(const DataSet& data);

} // namespace sympatry
