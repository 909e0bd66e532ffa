#pragma once

#include "model/data/records.h"

namespace sympatry {

/// Keeps one record for each plant, if the data's columns ask for it, and notes the rows that go.
void keepLargestStems(DataSet& data, std::vector<Record>& records);

} // namespace sympatry
