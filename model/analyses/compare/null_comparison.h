#pragma once

#include "model/analyses/neighbours/matrix_analysis.h"

namespace sympatry {

/// The cells that are significant both with the row fixed and with the column fixed, in the same direction.
std::vector<Cell> significantUnderBoth(const MatrixResult& rowFixed, const MatrixResult& columnFixed);

/// `shifted` is the table under the toroidal shift, or null if there is none.
Verdict comparisonVerdict(const MatrixResult& rowFixed, const MatrixResult& columnFixed,
                          const MatrixResult* shifted);

/// One row for each cell: its quotient and Monte Carlo p under each null, and whether it is marked.
ResultTable comparisonTable(std::span<const std::shared_ptr<const MatrixResult>> results,
                            std::span<const Cell> marked);

inline constexpr PageId comparePage{"compare"};

/// The neighbour table under each of four null models.
std::span<const Analysis> comparedAnalyses();
const Analysis& comparedUnder(NullKind kind);
void addNullComparison(Registry& registry);

} // namespace sympatry
