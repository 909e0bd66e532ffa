#pragma once

#include "engine/geometry/raster.h"
#include "model/data/map_frame.h"

namespace sympatry {

/// A GeoTIFF in the map's coordinates. Cells whose middle is outside the window have no data.
void saveGeoTiff(const Raster& raster, const Window& window, const MapFrame& frame, const QString& path);

} // namespace sympatry
