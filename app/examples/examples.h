#pragma once

#include "model/analysis/settings.h"
#include "model/data/data_set.h"

#include <variant>

namespace sympatry {

/// A data set that is built into the program.
struct Example {
    const char* name;
    const char* file;
    const char* unit;
    /// A rectangle, or the name of a polygon file.
    std::variant<Box, const char*> window;
    const char* credit;
};

/// The first is the one that the window opens on.
std::span<const Example> examples();

struct OpenedExample {
    std::shared_ptr<const DataSet> data;
    Settings settings;
};

OpenedExample readExample(const Example& example);

} // namespace sympatry
