#pragma once

#include "engine/geometry/sphere.h"
#include "views/map/viewport.h"
#include "views/style/colours.h"

class QPainter;

namespace sympatry {

/// Meridians and parallels at a round spacing, each with its number where it comes into view.
void paintGraticule(QPainter& painter, const EqualAreaProjection& projection, const Viewport& view,
                    const Theme& theme);

} // namespace sympatry
