#pragma once

#include "model/document/realisations.h"
#include "views/map/map_scene.h"
#include "views/style/colours.h"

#include <QImage>

namespace sympatry {

/// The map of a realisation, in the look of `scene`. It may be drawn on any thread.
QImage pictureOf(const Realisation& realisation, MapScene scene, QSize size, double density,
                 const Theme& theme);

} // namespace sympatry
