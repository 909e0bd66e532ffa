#pragma once

#include "model/caution.h"
#include "model/run/scope.h"

namespace sympatry {

// A point that stands far from the rest of its class has a low intensity, and so a great weight.

/// One point holds over a tenth of its class's weight.
inline constexpr Concern heavyPoint{"heavy-point", Weight::CouldChange};
/// It holds so much that the curve cannot be trusted.
inline constexpr Concern restsOnAPoint{"rests-on-a-point", Weight::Withholds};

/// For the class of the two that has the heavier point. Of pooled plots, each is judged by itself.
Cautions heavyPointCautions(const Scope& scope, const Settings& settings, ClassPair classes);

} // namespace sympatry
