#pragma once

#include "model/data/data_set.h"

namespace sympatry {

// The question of who died reads the column of fates, while every other question keeps the classes.

/// Whether the table has a column of fates, as a joined census makes it.
bool hasColumnOfFates(const Table& table);

/// "died" and "survived" if the data have fates beside their classes, and otherwise nothing.
QStringList fatesBesideClasses(const DataSet& data);

/// The points of the classes `among`, with their fates as their classes. Those of the classes `apart` keep
/// their own. Other points that have no fate are left out.
std::shared_ptr<const DataSet> labelledByFate(const DataSet& data, const QStringList& among,
                                              const QStringList& apart);

} // namespace sympatry
