#pragma once

#include "engine/geometry/region.h"
#include "model/data/source.h"

namespace sympatry {

/// The rings of an outline that is given as a table, in its own coordinates.
struct OutlineTable {
    /// One that lies within another is a hole.
    std::vector<Ring> rings;
    /// As WKT; empty if the table does not say.
    QString crs;
};

/// The rows are corners in order round the edge, and a column such as "part" or "ring" may tell several rings
/// apart. Two corners are those of a rectangle, and so are the columns xmin, ymin, xmax and ymax.
OutlineTable outlineIn(const Source& source);

} // namespace sympatry
