#include "views/map/overlay_painter.h"

#include "engine/geometry/window.h"
#include "model/format.h"
#include "views/map/habitat_painter.h"
#include "views/map/size_painter.h"

#include <QPainter>

namespace sympatry {
namespace {

QColor intensityColour(double share, const Theme& theme) {
    return mix(theme.paper, theme.tone(theme.isDark() ? 0x8f7fc0 : 0x7d6bb0), 0.85 * share);
}

QColor quotientColour(double quotient, const Theme& theme) {
    const double heat = std::clamp(std::log2(quotient) / 2, -1.0, 1.0);
    // On a dark map, the near white of chance would stand out most.
    return theme.isDark() ? mix(theme.shade(0.25), theme.heat(std::copysign(0.8, heat)), std::abs(heat))
                          : theme.heat(heat);
}

/// Of the values, without their sign.
double highestOf(const Raster& raster) {
    double highest = 0;
    for (const double value : raster.values)
        highest = std::fmax(highest, std::abs(value));
    return highest;
}

QColor shadeOf(const MapLayers::Intensity& intensity, double share, const Theme& theme) {
    if (std::isnan(share))
        return theme.paper;
    return intensity.isSigned ? mix(theme.paper, theme.heat(share), theme.isDark() ? std::abs(share) : 0.8)
                              : intensityColour(share, theme);
}

void paintIntensity(QPainter& painter, const MapLayers::Intensity& intensity, const Viewport& view,
                    const Theme& theme) {
    const Raster& raster = intensity.raster;
    const double highest = highestOf(raster);
    QImage image(static_cast<int>(raster.columns), static_cast<int>(raster.rows), QImage::Format_RGB32);
    for (int cell = 0; cell < std::ssize(raster.values); ++cell)
        image.setPixelColor(cell % image.width(), image.height() - 1 - cell / image.width(),
                            shadeOf(intensity, highest > 0 ? raster.values[cell] / highest : 0, theme));
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(view.toScreen(raster.box), image);
}

void paintRatios(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme,
                 double radius) {
    const Box visible = view.visible().grownBy(2 * radius / view.pixelsPerUnit);
    for (const MapLayers::Ratios::Dot& dot : scene.overlay.ratios->dots) {
        if (!visible.contains(dot.place) || !scene.isInPlot(dot.row))
            continue;
        painter.setPen(dot.isSignificant ? QPen(theme.ink, radius / 2.8)
                                         : QPen(theme.shade(0.4), radius / 8));
        painter.setBrush(quotientColour(dot.ratio, theme));
        painter.drawEllipse(view.toScreen(dot.place), radius, radius);
    }
}

} // namespace

std::vector<KeyEntry> overlayKey(const MapScene& scene, const Theme& theme) {
    using enum KeyEntry::Symbol;
    std::vector<KeyEntry> key;
    if (scene.overlay.sizes)
        key = sizeKey(scene, theme);
    else if (!scene.data->columns.count.isEmpty())
        key.push_back({"area: count", Ring});
    if (scene.overlay.pairs)
        key.push_back({"neighbours", Line});
    if (const auto& intensity = scene.overlay.intensity) {
        const QString& unit = scene.data->frame.unit;
        const double highest = highestOf(intensity->raster);
        const auto shareAt = [&](double height) {
            return std::lerp(intensity->isSigned ? -1 : 0, 1, std::clamp(height, 0.0, 1.0));
        };
        key.push_back({intensity->name});
        key.push_back({"per " + (unit.isEmpty() ? "unit" : unit) + "²"});
        for (const double share : {1.0, 0.75, 0.5, 0.25, 0.0})
            key.push_back({significant(shareAt(share) * highest, 2),
                           Bar,
                           {shadeOf(*intensity, shareAt(share + 0.125), theme)},
                           shadeOf(*intensity, shareAt(share - 0.125), theme)});
    }
    if (scene.habitat)
        std::ranges::move(habitatKey(scene, theme), std::back_inserter(key));
    if (scene.overlay.ratios) {
        key.push_back({scene.overlay.ratios->name});
        for (const auto& [text, quotient] :
             {std::pair("≥ 4", 4.0), {"2", 2}, {"1", 1}, {"0.5", 0.5}, {"≤ 0.25", 0.25}})
            key.push_back({text, Swatch, {quotientColour(quotient, theme)}});
        key.push_back({"significant", Ring});
    }
    return key;
}

void paintUnderPoints(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme) {
    if (scene.overlay.intensity)
        paintIntensity(painter, *scene.overlay.intensity, view, theme);
    if (scene.habitat)
        paintHabitat(painter, scene, view, theme);
    if (!scene.overlay.quadrats)
        return;
    const Raster grid{scene.window->bounds(), scene.overlay.quadrats->columns, scene.overlay.quadrats->rows};
    painter.setPen(QPen(theme.shade(0.7), 0.8));
    painter.setBrush(Qt::NoBrush);
    for (std::size_t cell = 0; cell < grid.values.size(); ++cell)
        painter.drawRect(view.toScreen(Box{grid.placeIn(cell, {0, 0}), grid.placeIn(cell, {1, 1})}));
}

void paintOverPoints(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme,
                     double radius) {
    if (scene.overlay.ratios)
        paintRatios(painter, scene, view, theme, 1.3 * radius + 0.5);
    if (!scene.overlay.pairs)
        return;
    painter.setPen(QPen(theme.ink, std::max(1.0, 0.6 * std::min(radius, 3.0)), Qt::SolidLine, Qt::RoundCap));
    const Box visible = view.visible();
    for (const auto& [from, to] : *scene.overlay.pairs) {
        if (!visible.contains(from) && !visible.contains(to))
            continue;
        if (from == to)
            painter.drawPoint(view.toScreen(from));
        else
            painter.drawLine(view.toScreen(from), view.toScreen(to));
    }
}

} // namespace sympatry
