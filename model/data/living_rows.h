#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// The values of this column that stand for a living individual, if it also has some that stand for a dead
/// one. An empty mask stands for all rows.
std::optional<Comparison> livingIn(const Column& column, const RowMask& rows = {});

/// The same, for the first such column of the data that is neither their class nor in their condition.
std::optional<Comparison> proposeLiving(const DataSet& data);

/// Warns if some of the data's points seem to be dead.
Cautions deadRowCautions(const DataSet& data);

} // namespace sympatry
