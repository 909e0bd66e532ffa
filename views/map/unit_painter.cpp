#include "views/map/unit_painter.h"

#include "model/format.h"
#include "views/map/coastlines.h"
#include "views/map/graticule.h"

#include <QPainter>

namespace sympatry {
namespace {

QColor rampColour(double share) {
    return share < 0.5 ? mix(0xd5ecc2, 0x41a8b8, 2 * share) : mix(0x41a8b8, 0x1d2f7a, 2 * share - 1);
}

/// Each positive unit's own M at the chosen radius, if one is chosen.
struct Shading {
    explicit Shading(const MapScene& scene) {
        const auto& discs = scene.overlay.discs;
        if (!discs || !scene.shadedRadius || *scene.shadedRadius >= discs->radii.size())
            return;
        byRow.resize(scene.data->table().rowCount());
        for (const auto& [row, values] : discs->values) {
            byRow[row] = values[*scene.shadedRadius];
            highest = std::fmax(highest, byRow[row]);
        }
    }

    QColor colourOf(std::uint32_t row, const Theme& theme) const {
        return highest > 0 && !std::isnan(byRow[row]) ? theme.tone(rampColour(byRow[row] / highest))
                                                      : theme.colourOf("positive", positiveColour);
    }

    std::vector<double> byRow;
    double highest = 0;
};

const MapLayers::Discs::Marked* markedDiscOf(const MapScene& scene) {
    const auto& discs = scene.overlay.discs;
    return discs && discs->marked ? &*discs->marked : nullptr;
}

} // namespace

QPainterPath outlineOf(const Region& region, const Viewport& view) {
    QPainterPath outline;
    const auto add = [&](const Ring& ring) {
        outline.addPolygon(view.toScreen(ring));
        outline.closeSubpath();
    };
    for (const Polygon& part : region.parts()) {
        add(part.outer);
        std::ranges::for_each(part.holes, add);
    }
    return outline;
}

void paintUnits(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme) {
    const DataSet& data = *scene.data;
    const Shading shading(scene);
    if (data.frame.projection)
        paintCoastlines(painter, *data.frame.projection, view, theme);
    const auto fillOf = [&](std::uint32_t row) {
        if (scene.selected && (*scene.selected)[row])
            return selectionColour(theme);
        if (scene.positives && scene.positives->missing[row])
            return theme.shade(0.3);
        return scene.positives && scene.positives->rows[row] ? shading.colourOf(row, theme) : theme.paper;
    };
    data.units->tree().forEachTouching(view.visible(), [&](std::uint32_t unit) {
        const Region& shape = data.units->shape(unit);
        const double pixels = std::sqrt(shape.area()) * view.pixelsPerUnit;
        const QColor fill = fillOf(data.rows[unit]);
        // Outlines of specks would only blacken the map.
        painter.setPen(pixels < 3 ? Qt::NoPen : QPen(theme.shade(0.45), std::min(pixels / 25, 0.8)));
        painter.setBrush(pixels < 3 && fill == theme.paper ? theme.shade(0.12) : fill);
        painter.drawPath(outlineOf(shape, view));
    });
    if (data.frame.projection)
        paintGraticule(painter, *data.frame.projection, view, theme);
    if (const auto* disc = markedDiscOf(scene)) {
        const double radius = disc->radius * view.pixelsPerUnit;
        painter.setPen(QPen(theme.ink, 1.6));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(view.toScreen(disc->centre), radius, radius);
    }
}

std::vector<KeyEntry> unitKey(const MapScene& scene, const Theme& theme) {
    using enum KeyEntry::Symbol;
    std::vector<KeyEntry> key;
    if (const Shading shading(scene); shading.highest > 0) {
        key.push_back(
            {scene.overlay.discs->valueName + " at " +
             withUnit(significant(scene.overlay.discs->radii[*scene.shadedRadius]), scene.data->frame.unit)});
        for (const double share : {1.0, 0.5, 0.0})
            key.push_back({significant(share * shading.highest, 2), Swatch, {theme.tone(rampColour(share))}});
    } else {
        key.push_back({"positive", Swatch, {theme.colourOf("positive", positiveColour)}});
    }
    key.push_back({"other", Swatch, {theme.paper}});
    if (scene.positives && std::ranges::count(scene.positives->missing, true) > 0)
        key.push_back({"no value", Swatch, {theme.shade(0.3)}});
    if (const auto* disc = markedDiscOf(scene))
        key.push_back({disc->name, Ring});
    return key;
}

} // namespace sympatry
