#include "views/map/size_painter.h"

#include "engine/round_step.h"
#include "model/format.h"

#include <QPainter>

namespace sympatry {
namespace {

/// The same at any zoom, so that one key serves.
double circleRadius(double mark, const MapScene& scene, const Theme& theme) {
    const MapLayers::Sizes& sizes = *scene.overlay.sizes;
    const double largest =
        std::clamp(240 / std::sqrt(static_cast<double>(sizes.values.size())), 5.0, 9.0) * theme.weight;
    return std::max(largest * std::sqrt(std::abs(mark) / sizes.largest), 0.4);
}

} // namespace

void paintSizes(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme,
                MapScene::Emphasis emphasis) {
    const MapLayers::Sizes& sizes = *scene.overlay.sizes;
    const Pattern& pattern = scene.data->pattern;
    const QRectF visible = view.area.adjusted(-15, -15, 15, 15);
    const auto opacity =
        static_cast<float>(emphasis == MapScene::Emphasis::Full ? 1 : MapScene::faintOpacity);
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const QPointF centre = view.toScreen(pattern.points[i]);
        if (!visible.contains(centre) || scene.emphasisOf(i) != emphasis)
            continue;
        const Marker& marker = scene.markers[pattern.labels[i]];
        QColor colour = marker.colour;
        colour.setAlphaF(opacity);
        painter.setPen(QPen(colour, 0.9 * theme.weight));
        colour.setAlphaF(marker.isHollow ? 0 : opacity / 3);
        painter.setBrush(colour);
        const std::optional<double> mark = sizes.values[i];
        const double radius = mark ? circleRadius(*mark, scene, theme) : 1.5;
        const QPointF corner(radius, radius);
        const QPointF otherCorner(radius, -radius);
        if (!mark)
            painter.drawLines(QList<QLineF>{{centre - corner, centre + corner},
                                            {centre - otherCorner, centre + otherCorner}});
        else if (*mark < 0)
            painter.drawRect(QRectF(centre - 0.886 * corner, centre + 0.886 * corner));
        else
            painter.drawEllipse(centre, radius, radius);
    }
}

std::vector<KeyEntry> sizeKey(const MapScene& scene, const Theme& theme) {
    using enum KeyEntry::Symbol;
    const MapLayers::Sizes& sizes = *scene.overlay.sizes;
    std::vector<KeyEntry> key{{sizes.name}};
    for (const double share : {0.35, 0.1, 0.025}) {
        const double mark = roundStep(share * sizes.largest);
        key.push_back(
            {.text = significant(mark), .symbol = Ring, .radius = circleRadius(mark, scene, theme)});
    }
    if (std::ranges::any_of(sizes.values, [](const auto& mark) { return mark && *mark < 0; }))
        key.push_back({"below 0", Box});
    if (std::ranges::count(sizes.values, std::optional<double>()) > 0)
        key.push_back({"× no value"});
    return key;
}

} // namespace sympatry
