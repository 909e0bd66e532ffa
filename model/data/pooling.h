#pragma once

#include "model/data/data_set.h"

namespace sympatry {

// Finding rows that are analysed as separate individuals of one map, though they are not.

/// Of repeated censuses, plots that lie on top of each other, and stacked stems.
Cautions poolingCautions(const DataSet& data);

/// What tells apart plots that each have their own coordinates; empty if the points seem to be of one map.
ColumnKey overlaidPlots(const DataSet& data);

bool namesPlotsOrCensuses(const Table& table, const Column& column);

/// The column that is chosen, or else named, as telling censuses apart; empty if there is none.
QString censusColumnOf(const DataSet& data);
/// The rows of the latest census, if the same individuals are listed in several.
std::optional<Comparison> latestOfRepeatedCensuses(const DataSet& data);

} // namespace sympatry
