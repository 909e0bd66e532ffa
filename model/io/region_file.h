#pragma once

#include "engine/geometry/network.h"
#include "model/data/map_frame.h"

namespace sympatry {

/// All the polygons of a GIS file's first polygon layer, or an outline given as a table, united and placed on
/// the data's map.
Region readRegion(const QString& path, const MapFrame& frame);

bool holdsLines(const QString& path);
/// All the lines of a GIS file's first line layer, placed on the data's map.
Network readNetwork(const QString& path, const MapFrame& frame);

/// For a frame whose file was converted to degrees: a polygon in the file's own coordinates, on the map.
Region regionInOriginal(const Ring& outline, const MapFrame& frame);

} // namespace sympatry
