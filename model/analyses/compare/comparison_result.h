#pragma once

#include "model/run/analysis.h"

namespace sympatry {

/// Runs the compared tables and makes one result of them. A null model that cannot apply is left out with a
/// warning; if none can, that is an error.
std::shared_ptr<const Result> compareNulls(const Command::Run& run);

} // namespace sympatry
