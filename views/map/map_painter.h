#pragma once

#include "views/map/map_scene.h"
#include "views/map/viewport.h"
#include "views/style/colours.h"

#include <QImage>

namespace sympatry {

/// Sprites are quick but snap to pixels; outlines suit print.
enum class MarkerStyle { Sprites, Outlines };

/// The window, the pairs, the points and their boxes.
void paintMapLayers(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme,
                    MarkerStyle style);

/// Where one of the small maps goes; each shows everything. Without small maps, the view itself.
Viewport facetOf(const MapScene& scene, const Viewport& view, const Theme& theme, std::size_t facet);

/// The layers on a clear background, for the screen.
QImage mapPicture(const MapScene& scene, const Viewport& view, const Theme& theme, double density);

} // namespace sympatry
