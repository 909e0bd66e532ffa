#pragma once

#include "app/cli/options.h"

namespace sympatry {

std::shared_ptr<const DataSet> readData(const Options& options);

/// The settings that the options give; the others keep their defaults.
Settings readSettings(const Options& options, const DataSet& data);

/// A,B,C or MIN:MAX:COUNT.
std::vector<double> readRange(const QString& option, const QString& text);

/// Sets the seed and the level.
void readChance(const Options& options, Settings& settings);

} // namespace sympatry
