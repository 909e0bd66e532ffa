#pragma once

#include "model/analyses/marks/fixed_pair_options.h"
#include "model/run/analysis.h"

namespace sympatry {

inline constexpr PageId sizesPage{"sizes"};

extern const ChoiceOption<CurveKind> sizeFunction;

void addSizes(Registry& registry);

} // namespace sympatry
