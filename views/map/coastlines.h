#pragma once

#include "model/data/map_frame.h"
#include "views/map/viewport.h"
#include "views/style/colours.h"

class QPainter;

namespace sympatry {

/// Natural Earth's, at 1:50 million. They are left out of a view so close that their error would show.
void paintCoastlines(QPainter& painter, const EqualAreaProjection& projection, const Viewport& view,
                     const Theme& theme);

} // namespace sympatry
