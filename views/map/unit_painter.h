#pragma once

#include "views/map/overlay_painter.h"

#include <QPainterPath>

namespace sympatry {

constexpr QRgb positiveColour = 0x3d8fc4;

QPainterPath outlineOf(const Region& region, const Viewport& view);

/// The units, filled where positive, and the scan statistic's cluster.
void paintUnits(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme);

std::vector<KeyEntry> unitKey(const MapScene& scene, const Theme& theme);

} // namespace sympatry
