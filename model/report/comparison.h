#pragma once

#include "model/analysis/table_analysis.h"

namespace sympatry {

/// The cells that are significant both with the row fixed and with the column fixed. Neither class's own
/// clustering explains these.
std::vector<Cell> significantUnderBoth(const TableResult& rowFixed, const TableResult& columnFixed);

QString comparisonVerdict(const TableResult& rowFixed, const TableResult& columnFixed);

/// One row for each cell: its quotient and Monte Carlo p under each null, and whether it is marked.
TextTable comparisonTable(std::span<const std::shared_ptr<const TableResult>> results,
                          std::span<const Cell> marked);

} // namespace sympatry
