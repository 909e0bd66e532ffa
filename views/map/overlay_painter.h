#pragma once

#include "views/map/map_scene.h"
#include "views/map/viewport.h"
#include "views/style/colours.h"

namespace sympatry {

/// One line of a map's key.
struct KeyEntry {
    enum class Symbol { Marker, Box, Line, Swatch, Bar, Ring, None };

    QString text;
    Symbol symbol = Symbol::None;
    /// A swatch uses only its colour.
    Marker marker = {};
    /// A piece of a colour bar runs from its marker's colour at the top to this.
    QColor below = {};
    bool isFaint = false;
    /// Of a ring that stands for a size.
    std::optional<double> radius = {};
};

std::vector<KeyEntry> overlayKey(const MapScene& scene, const Theme& theme);

/// The intensity and the quadrats. The caller clips them to the window.
void paintUnderPoints(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme);
/// The neighbour pairs and the local quotients, among markers of this radius.
void paintOverPoints(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme,
                     double radius);

} // namespace sympatry
