#pragma once

#include "model/data/table.h"

namespace sympatry {

/// The rows of totals, means and the like, at the foot or the head of a table.
RowMask summaryRowsOf(const Table& table);

/// Such as "Mean" or "Subtotal", which hardly name a class.
bool isSummaryWord(const QString& cell);

} // namespace sympatry
