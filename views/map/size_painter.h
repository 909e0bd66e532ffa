#pragma once

#include "views/map/overlay_painter.h"

namespace sympatry {

/// A circle for each point, its area in proportion to the point's mark; a square where that is negative, and
/// a cross where there is none.
void paintSizes(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme,
                MapScene::Emphasis emphasis);

std::vector<KeyEntry> sizeKey(const MapScene& scene, const Theme& theme);

} // namespace sympatry
