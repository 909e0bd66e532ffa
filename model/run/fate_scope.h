#pragma once

#include "model/run/scope.h"

namespace sympatry {

/// Whether the focus names a fate that the data hold beside their classes.
bool asksOfFateColumn(const DataSet& data, const Focus& focus);

/// The points of the classes that are switched on, labelled by their fates. A class that is in focus keeps
/// its own label, as the third class from which a share is measured.
std::shared_ptr<const Scope> makeFateScope(const DataSet& data, const Settings& settings);

} // namespace sympatry
