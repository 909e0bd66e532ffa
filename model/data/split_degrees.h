#pragma once

#include "engine/geometry/point.h"
#include "model/data/table.h"

namespace sympatry {

/// Longitude and latitude whose minutes, seconds or hemispheres have columns of their own.
struct SplitDegrees {
    std::vector<std::optional<Point>> places;
    /// All that went into them.
    QStringList columns;
};

/// Throws InputError, naming the row, for minutes or seconds beyond 60.
std::optional<SplitDegrees> splitDegreesIn(const Table& table);

} // namespace sympatry
