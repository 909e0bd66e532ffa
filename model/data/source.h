#pragma once

#include "engine/geometry/unit_map.h"
#include "model/data/table.h"

#include <memory>

namespace sympatry {

/// What a GIS layer says of its own geometry, whose coordinates are two more columns of the table.
struct LayerGeometry {
    QString xColumn;
    QString yColumn;
    bool lonLat = false;
    QString crs;
    QString unit;
};

/// A file as it was read.
struct Source {
    QString path;
    /// Every file that went into it, which no output may replace.
    QStringList files;
    Table table;
    std::optional<LayerGeometry> geometry;
    /// For a layer of polygons, one for each row in the file's coordinates; null where it has no area.
    std::shared_ptr<const Shapes> outlines;
    /// Rows deleted by hand stay in the table, so that the others keep their numbers. May be shorter than it.
    RowMask deleted;
    QString layer;
    /// All the layers that could have been read.
    QStringList layers;
    QStringList warnings;

    /// Made by a generator and not edited since, so nothing is lost with it.
    bool isGenerated = false;

    bool isDeleted(std::size_t row) const { return row < deleted.size() && deleted[row]; }
};

} // namespace sympatry
