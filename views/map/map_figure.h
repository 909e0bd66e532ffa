#pragma once

#include "views/map/map_scene.h"
#include "views/style/figure.h"

namespace sympatry {

/// The part of the map within `shown`, with legend and scale bar.
Figure mapFigure(MapScene scene, const Box& shown);

} // namespace sympatry
