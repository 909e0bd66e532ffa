#pragma once

#include "model/data/data_set.h"
#include "model/settings/settings.h"

namespace sympatry {

// The null models that the window proposes for its curves, as PageInfo::proposeChance.

void proposeForFocus(const DataSet& data, Settings& settings);
void proposeForEveryPair(const DataSet& data, Settings& settings);
void proposeForEachClass(const DataSet& data, Settings& settings);

/// Why this null model cannot test the chosen function of the classes in focus, if it cannot.
std::optional<std::string> whyNotForCurve(NullKind null, const Settings& settings);

} // namespace sympatry
