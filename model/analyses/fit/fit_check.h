#pragma once

#include "model/run/analysis.h"

namespace sympatry {

/// g or L of the class against its fitted model. Misfit that K hides shows there.
const Analysis& fitCheckAnalysis();

} // namespace sympatry
