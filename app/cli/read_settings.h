#pragma once

#include "model/run/analysis.h"
#include "model/settings/flags.h"

namespace sympatry {

std::shared_ptr<const DataSet> readData(const Flags& flags);

/// Settings with only the classes and the window.
Settings readScope(const Flags& flags, const DataSet& data);
/// With those of the analyses too.
Settings readSettings(const Flags& flags, const DataSet& data, std::span<const Analysis* const> analyses);
/// Settings with only the seed and the level.
Settings readChance(const Flags& flags);

} // namespace sympatry
