#pragma once

#include "model/run/scope.h"

namespace sympatry {

/// Whether the focus names a fate that the data hold beside their classes.
bool asksOfFateColumn(const DataSet& data, const Focus& focus);

/// The points of the classes that are switched on, labelled by their fates. A class that is in focus keeps
/// its own label, as the third class from which a share is measured.
std::shared_ptr<const Scope> makeFateScope(const DataSet& data, const Settings& settings);

/// The sizes by which fates can be shuffled: none if the dead were not measured, as in many a census.
QString sizeColumnOfFates(const DataSet& data, const Focus& focus);
/// The species, written as strata, unless they are the classes that are compared.
QString speciesOfFates(const DataSet& data, const Focus& focus);
/// Both together. Risk that depends on them alone would otherwise pass for an effect of neighbours.
QString usualFateStrata(const DataSet& data, const Focus& focus);

} // namespace sympatry
