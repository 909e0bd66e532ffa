#include "views/lab/realisation_picture.h"

#include "views/map/map_painter.h"

#include <QPainter>

namespace sympatry {

QImage pictureOf(const Realisation& realisation, MapScene scene, QSize size, double density,
                 const Theme& theme) {
    scene.data = realisation.data;
    scene.positives = realisation.positives;
    scene.selected = scene.restricted = nullptr;
    std::ranges::fill(scene.emphasis, MapScene::Emphasis::Hidden);
    for (const Label label : scene.data->pattern.labels)
        scene.emphasis[label] = MapScene::Emphasis::Full;
    return mapPicture(scene, Viewport::fitting(scene.window->bounds(), QRect({}, size), 4), theme, density);
}

} // namespace sympatry
