#pragma once

#include "model/run/result.h"
#include "model/run/scope.h"

namespace sympatry {

/// The chosen model, fitted to every class that has the minimum count.
Prepared prepareEachFit(const std::shared_ptr<const Scope>& scope, const Settings& settings,
                        Cautions cautions);

} // namespace sympatry
