#pragma once

#include "model/data/column_choice.h"
#include "model/data/table.h"

namespace sympatry {

/// "under 10", "10 to 30", "30 and over".
QStringList sizeClassNames(std::span<const double> breaks);
/// The place among those of the one that a class's name ends in, or −1; and what stands before it.
std::pair<QString, qsizetype> splitSizeClass(const QString& name, const QStringList& sizeNames);

/// Each row's class, after `prefix`; blank where it has no value. Throws InputError for breaks that do not
/// increase, and as readMeasure does.
Column cutColumn(const Table& table, const QString& column, std::span<const double> breaks,
                 const RowMask& rows, const QString& prefix);

/// For so many classes of about equal size; fewer where values tie.
std::vector<double> quantileBreaks(std::vector<double> values, std::size_t classes);

} // namespace sympatry
