#pragma once

#include "engine/simulation.h"

namespace sympatry {

/// How far a cell between two classes stands out among all such cells.
struct CellStrength {
    /// The size of its z on the square roots of the counts.
    double size = 0;
    /// Twice the share of tables, the observed among them, in which some cell is as far out on the same side.
    double familyWiseP = 1;
};

/// For a row-major table and its replicates. The diagonal takes no part.
///
/// The plain z of a rare class is huge whenever it has a neighbour at all, so the largest z of a table says
/// nothing of the common classes. Here the standard deviation is at least that of a Poisson count's root, and
/// a handful of neighbours cannot be strong.
std::vector<CellStrength> cellStrengths(std::span<const double> observed, std::size_t classes,
                                        const Replicates& replicates);

} // namespace sympatry
