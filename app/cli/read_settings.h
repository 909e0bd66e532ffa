#pragma once

#include "app/cli/options.h"

namespace sympatry {

std::shared_ptr<const DataSet> readData(const Options& options);

/// The settings that the options give; the others keep their defaults.
Settings readSettings(const Options& options, const DataSet& data);

} // namespace sympatry
