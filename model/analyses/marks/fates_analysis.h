#pragma once

#include "model/run/analysis.h"

namespace sympatry {

inline constexpr PageId fatesPage{"fates"};

void addFates(Registry& registry);

} // namespace sympatry
