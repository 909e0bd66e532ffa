#pragma once

#include "views/map/overlay_painter.h"

namespace sympatry {

/// For a scene that has a layer. The caller clips it to the window.
void paintHabitat(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme);
std::vector<KeyEntry> habitatKey(const MapScene& scene, const Theme& theme);
/// The step between contours, or nothing if none are drawn.
std::optional<double> contourStep(const MapScene& scene);

} // namespace sympatry
