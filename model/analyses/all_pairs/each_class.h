#pragma once

#include "model/run/analysis.h"

namespace sympatry {

inline constexpr PageId eachClassPage{"each-class"};
/// After the curves, whose command it extends.
void addEachClass(Registry& registry);

} // namespace sympatry
