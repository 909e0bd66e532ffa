#pragma once

#include "engine/terms.h"

namespace sympatry {

/// What a pair adds, from the values x of its centre and y of its target.
enum class PairTerm { Product, HalfSquaredGap };

/// Adds each term's weight × the pair's term to its place in `sums`, in every lane. The centre has one value
/// to a lane, and there is a multiple of 8 of them.
void addPairTerms(PairTerm term, const Terms& terms, std::span<const double> centre,
                  std::span<const double> targets, std::span<double> sums);

} // namespace sympatry
