#pragma once

#include "model/run/analysis.h"

namespace sympatry {

/// The page that shows the rows as they were read.
inline constexpr PageId dataPage{"table"};

const Registry& registry();

} // namespace sympatry
