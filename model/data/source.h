#pragma once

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
    Table table;
    std::optional<LayerGeometry> geometry;
    QString layer;
    /// All the layers that could have been read.
    QStringList layers;
    QStringList warnings;
};

} // namespace sympatry
