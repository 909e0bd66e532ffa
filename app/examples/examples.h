#pragma once

#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/data/data_set.h"
#include "model/document/analyses.h"
#include "model/document/generation.h"
#include "model/settings/settings.h"

#include <variant>

namespace sympatry {

/// A data set that is built into the program.
struct Example {
    const char* name;
    const char* file;
    const char* unit;
    /// None, a rectangle, or the name of a polygon file.
    std::variant<std::monostate, Box, const char*> window;
    const char* credit;
    /// What it is good for asking.
    const char* question;
    /// For polygons: the condition that makes a unit positive.
    const char* positive = nullptr;
    PageId page = positive ? areasPage : neighboursPage;
    const char* network = nullptr;
    /// Rasters, whose files are named as trees-elevation.tif is for trees.csv.
    std::array<const char*, 2> layers = {};
    /// The columns of plots, and of their groups.
    const char* plot = nullptr;
    const char* plotGroup = nullptr;
    ClassMeaning meaning = ClassMeaning::Species;
};

/// The first is the one that the window opens on.
std::span<const Example> examples();

Opened readExample(const Example& example);

} // namespace sympatry
