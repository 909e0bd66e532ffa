#pragma once

#include "engine/geometry/raster.h"

#include <string>

namespace sympatry {

/// A map of elevation, soil or the like.
struct Layer {
    static constexpr std::size_t mostCells = 5'000'000;
    static constexpr std::size_t mostCategories = 60;

    std::string name;
    /// NaN where there is no data. A category goes by its number.
    Raster raster;
    /// Empty for a numeric layer.
    std::vector<std::string> categories = {};

    bool isCategorical() const { return !categories.empty(); }
    /// That of the point's cell, or NaN. A point on a line belongs to the cell east or south of it, if there
    /// is one.
    double valueAt(Point point) const;
};

} // namespace sympatry
