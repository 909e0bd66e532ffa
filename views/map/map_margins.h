#pragma once

#include "views/map/map_scene.h"
#include "views/map/viewport.h"
#include "views/style/colours.h"

#include <QMarginsF>

class QPainter;

namespace sympatry {

// What stands round a map, so that no label covers a point.

/// For the axes, which a map of longitude and latitude always has.
QMarginsF roomForAxes(const MapScene& scene, const Theme& theme);
void paintAxes(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme);

/// An arrow one line high with an N before it, ending at `right`.
void paintNorthArrow(QPainter& painter, QPointF right, Point north, const Theme& theme);
/// A bar of a round length, no wider than `widest`, with its left end at `origin` and its length beside it.
void paintScaleBar(QPainter& painter, QPointF origin, double widest, const Viewport& view,
                   const QString& unit, const Theme& theme);

} // namespace sympatry
