#pragma once

#include "model/run/analysis.h"

namespace sympatry {

inline constexpr PageId densityPage{"density"};

/// The map of a class's smoothed density.
void addDensity(Registry& registry);

} // namespace sympatry
