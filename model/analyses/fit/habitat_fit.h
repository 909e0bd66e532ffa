#pragma once

#include "model/run/result.h"
#include "model/run/scope.h"

namespace sympatry {

/// The log intensity of the class in focus on the layers, with errors that allow for its clumping.
std::shared_ptr<Result> fitHabitat(const std::shared_ptr<const Scope>& scope, const Settings& settings,
                                   const std::stop_token& stop);

} // namespace sympatry
