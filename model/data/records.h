#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// One individual, on the way from a table to a data set.
struct Record {
    Point place;
    Label label;
    std::uint32_t row;

    auto operator<=>(const Record&) const = default;
};

/// Labels are numbered, and the data's `classNames` filled, in order of appearance.
std::vector<Record> readRecords(DataSet& data);

/// Merges and pools classes as the data's columns ask, and puts them in natural order.
void settleClasses(DataSet& data, std::vector<Record>& records);

/// Sorts the records, and drops or moves those that coincide as the data's columns ask.
void settleStacks(DataSet& data, std::vector<Record>& records);

} // namespace sympatry
