#pragma once

#include "model/data/data_set.h"

namespace sympatry {

// The question of who died reads the column of fates, while every other question keeps the classes.

/// Whether the table has a column of fates, as a joined census makes it.
bool hasColumnOfFates(const Table& table);

/// Whether a class or a status of this name stands for the dead. The missing and the not yet born are not.
bool namesTheDead(const QString& name);

/// Whether this row is of the dead, by the column of fates or by the status that picked the living.
std::function<bool(std::uint32_t)> deadRowTest(const DataSet& data);

/// "died" and "survived" if the data have fates beside their classes, and otherwise nothing. Fates come from
/// a joined census, or from a column of status whose dead rows were left out and have places.
QStringList fatesBesideClasses(const DataSet& data);

/// The points of the classes `among`, or of all, with their fates as their classes. Those of the classes
/// `apart` keep their own. Other points that have no fate are left out. It may read the table again.
std::shared_ptr<const DataSet> labelledByFate(const DataSet& data, const std::optional<QStringList>& among,
                                              const QStringList& apart);

} // namespace sympatry
