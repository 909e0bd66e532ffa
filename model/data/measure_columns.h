#pragma once

#include "model/data/column_choice.h"
#include "model/data/numbers.h"

namespace sympatry {

// Columns of numbers that describe an individual, such as its size.

/// Those that hold numbers, by their first values, and are not its place.
QStringList measureColumns(const Table& table, const ColumnChoice& columns);

/// Whether it is named as a diameter, a height or the like, of which 0 is no measurement.
bool isSizeName(const QString& column);
bool isTreeSizeName(const QString& column);
/// The one among them that is named as a size and has most values above 0; empty if none is.
QString guessSizeColumn(const Table& table, const QStringList& measures);

/// Throws InputError, naming the column, unless these rows hold numbers that differ, in at least half of
/// them. Other rows may hold anything.
Numbers readMeasure(const Table& table, const QString& column, const RowMask& rows);

struct DataSet;
/// Those of the points that have one. Throws as readMeasure does.
std::vector<double> valuesAtPoints(const DataSet& data, const QString& column);

} // namespace sympatry
