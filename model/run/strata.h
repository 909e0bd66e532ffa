#pragma once

#include "model/data/data_set.h"

namespace sympatry {

// Strata are written as a column, or as several joined by plus signs. The last may end in ":classes", as in
// "species+dbh:classes". Its numbers are then cut into classes within each level of the others.

/// Either part may be empty.
QString strataOf(const QString& levels, const QString& sizeColumn);
bool hasSizeClasses(const QString& strata);

/// As it stands after "within": "species and classes of dbh".
QString strataInWords(const QString& strata);
/// The sentence for the methods that says how sizes were cut. Empty for strata without size classes.
QString sizeClassMethod(const QString& strata);

/// The stratum of each of these rows. The numbers do not depend on the order of the rows.
std::vector<std::uint32_t> strataOfRows(const Table& table, const QString& strata,
                                        std::span<const std::uint32_t> rows);

/// The columns that name the species, written as strata. Empty if the table has none.
QString speciesStrata(const DataSet& data);

} // namespace sympatry
