#pragma once

#include "model/run/analysis.h"

namespace sympatry {

/// The mean nearest-neighbour distance and its test.
void addClarkEvans(Registry& registry);

} // namespace sympatry
