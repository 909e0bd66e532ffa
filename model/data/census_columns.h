#pragma once

#include "model/data/census_join.h"

namespace sympatry {

// Finding the censuses, the tags and the living in a table.

/// The values of a column of censuses, in natural order. Throws InputError unless there are from 2 to 100.
QStringList censusesIn(const Table& table, const QString& column);
/// The rows of one of them.
Source censusOf(const Source& all, const QString& column, const QString& census);

/// By their names and values; either part may be left empty.
CensusRule guessCensusRule(const Table& first);

} // namespace sympatry
