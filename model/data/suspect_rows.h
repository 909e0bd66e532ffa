#pragma once

#include "model/caution.h"
#include "model/data/place_reader.h"

namespace sympatry {

/// Why a row that has coordinates is no individual at that place.
enum class Suspicion : std::uint8_t { None, Summary, Absence, Origin, Sentinel };

/// −9999, 99999, −999.9 and the like, or the lowest float that rasters use.
bool isSentinel(double value);

/// One for each row.
std::vector<Suspicion> suspicionsIn(const Table& table, const ColumnChoice& columns,
                                    const PlaceReader& places);

/// As it follows "3 rows".
QString reasonFor(Suspicion suspicion);

/// Of a column that may mark absences among the `used` rows, but whose meaning is not fixed.
Cautions absenceWarning(const Table& table, const ColumnChoice& columns, const RowMask& used);

} // namespace sympatry
