#include "views/lab/realisation_picture.h"

#include "views/map/map_legend.h"
#include "views/map/map_painter.h"

#include <QPainter>

namespace sympatry {

QImage pictureOf(const Realisation& realisation, MapScene scene, QSize size, double density,
                 const Theme& theme) {
    // A map of fates has other classes than the document.
    if (scene.data->classNames != realisation.data->classNames) {
        scene.emphasis.assign(realisation.data->classSizes.size(), MapScene::Emphasis::Full);
        scene.markers = markersFor(realisation.data->classSizes);
    }
    scene.data = realisation.data;
    scene.positives = realisation.positives;
    scene.overlay.sizes = realisation.sizes;
    scene.selected = scene.restricted = nullptr;
    const auto wanted =
        std::exchange(scene.emphasis, std::vector(scene.emphasis.size(), MapScene::Emphasis::Hidden));
    for (const Label label : scene.data->pattern.labels)
        scene.emphasis[label] =
            wanted[label] == MapScene::Emphasis::Faint ? wanted[label] : MapScene::Emphasis::Full;
    const MapLegend legend(scene, theme, size.height(), 1, MapLegend::Names::OnScreen);
    const QRectF area(0, 0, std::max(size.width() - (scene.namesClasses ? legend.size().width() : 0), 40.0),
                      size.height());
    QImage picture = mapPicture(scene, Viewport::fitting(scene.window->bounds(), area, 4), theme, density);
    if (!scene.namesClasses)
        return picture;
    picture = picture.copy(QRect({}, size * density));
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    legend.paint(painter, area.topRight());
    return picture;
}

} // namespace sympatry
