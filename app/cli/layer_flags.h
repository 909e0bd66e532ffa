#pragma once

#include "model/data/data_set.h"
#include "model/settings/flags.h"

namespace sympatry {

/// The source with the layers of --covariate and --derive. The choice may gain the centre of their
/// projection.
std::shared_ptr<const Source> withLayerFlags(const std::shared_ptr<const Source>& source, const Flags& flags,
                                             ColumnChoice& choice);

} // namespace sympatry
