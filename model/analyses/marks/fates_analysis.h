#pragma once

#include "engine/functions/curve_function.h"
#include "model/run/analysis.h"
#include "model/settings/options.h"

namespace sympatry {

inline constexpr PageId fatesPage{"fates"};

extern const ChoiceOption<CurveKind> fateFunction;
void addFates(Registry& registry);

} // namespace sympatry
