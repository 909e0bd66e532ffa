#pragma once

#include "model/analysis/settings.h"
#include "model/data/data_set.h"

namespace sympatry {

/// A data set that is built into the program.
struct Example {
    const char* name;
    const char* file;
    const char* unit;
    Box window;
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
