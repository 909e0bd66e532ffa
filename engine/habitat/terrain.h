#pragma once

#include "engine/geometry/layer.h"

namespace sympatry {

enum class Terrain { Slope, Aspect, Northness, Eastness, Convexity };

/// From each cell and its neighbours, for elevations in the map's unit of length. Slope is in degrees. Aspect
/// is the quarter of the compass that the ground faces, since a mean of bearings has no meaning; northness
/// and eastness are its cosine and sine. Convexity is the height above the mean of the eight neighbours.
Layer terrainOf(const Layer& elevation, Terrain kind);

} // namespace sympatry
