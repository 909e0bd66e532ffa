#pragma once

#include "model/data/records.h"

namespace sympatry {

/// Fills in the data's plots, but for their bounds, if its columns name any. Records without one are skipped.
void settlePlots(DataSet& data, std::vector<Record>& records);

} // namespace sympatry
