#pragma once

#include "engine/processes/generator.h"
#include "model/data/data_set.h"
#include "model/settings/settings.h"

namespace sympatry {

/// A generator, and what it is given.
struct Recipe {
    std::string generator;
    ParameterValues values = {};
    std::uint64_t seed = 1;
    /// The data whose units, or whose places, it works on. May be null.
    std::shared_ptr<const DataSet> base = {};
};

/// Data with the settings that it comes with.
struct Opened {
    std::shared_ptr<const DataSet> data;
    Settings settings;
};

BaseData baseDataOf(const std::shared_ptr<const DataSet>& base);

/// Sets the window, or the positive units.
Opened generate(const Recipe& recipe);

} // namespace sympatry
