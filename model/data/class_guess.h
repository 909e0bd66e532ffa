#pragma once

#include "model/caution.h"
#include "model/data/column_choice.h"

namespace sympatry {

/// Fills in the class column, and the second one where an epithet needs its genus. The coordinates must be
/// chosen. Returns what the user should know of the choice.
QStringList guessClasses(const Table& table, ColumnChoice& choice);

/// Of a class column that holds epithets without their genus, and so merges species.
Cautions mergedSpeciesWarning(const Table& table, const ColumnChoice& choice);

} // namespace sympatry
