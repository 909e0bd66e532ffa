#pragma once

#include "model/caution.h"
#include "model/run/scope.h"

namespace sympatry {

/// What else could explain a departure of a function of marks, or of fates.
Cautions markFindingCautions(const Scope& scope, const Settings& settings);
Cautions fateFindingCautions(const QString& strata);

/// For any function of fates. `data` has the classes that the user sees, and the scope has the fates.
Cautions fateCautions(const DataSet& data, const Scope& scope, const Settings& settings);

} // namespace sympatry
