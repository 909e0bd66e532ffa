#pragma once

#include "views/export/figure.h"
#include "views/map/map_scene.h"

namespace sympatry {

/// The part of the map within `shown`, with legend and scale bar.
Figure mapFigure(MapScene scene, const Box& shown);

} // namespace sympatry
