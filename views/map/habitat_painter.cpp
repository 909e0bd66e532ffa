#include "views/map/habitat_painter.h"

#include "engine/round_step.h"
#include "model/format.h"

#include <QPainter>

namespace sympatry {
namespace {

/// All pale, so that the points stand out.
QColor habitatColour(const HabitatLayer& habitat, double value, const Theme& theme) {
    const std::size_t categories = habitat.layer->categories.size();
    if (categories == 0 || theme.isGrey) {
        const double share = habitat.high > habitat.low
                                 ? std::clamp((value - habitat.low) / (habitat.high - habitat.low), 0.0, 1.0)
                                 : 0.5;
        const QColor ramp =
            share < 0.5 ? mix(0xfdfbe0, 0xb5d8b0, 2 * share) : mix(0xb5d8b0, 0x6f9aa0, 2 * share - 1);
        return theme.isDark() ? mix(theme.paper, 0x4f7a72, 0.15 + 0.85 * share) : theme.tone(ramp);
    }
    constexpr std::array<QRgb, 8> hues{0xeee08c, 0x9cc8e8, 0xd9c9b4, 0x8fc79a,
                                       0xcdb4de, 0xf3bccb, 0xb9bdc2, 0xa6e3dc};
    const auto index = static_cast<std::size_t>(value);
    return mix(
        theme.paper,
        QColor(hues.at(index % hues.size())).darker(100 + 25 * static_cast<int>(index / hues.size() % 3)),
        theme.isDark() ? 0.4 : 0.85);
}

/// By marching squares between the middles of cells.
QList<QLineF> contoursOf(const Raster& grid, double step, const Viewport& view) {
    QList<QLineF> lines;
    const std::size_t stride = std::max(grid.columns, grid.rows) / 400 + 1;
    for (std::size_t row = 0; row + stride < grid.rows; row += stride) {
        for (std::size_t column = 0; column + stride < grid.columns; column += stride) {
            const std::size_t first = row * grid.columns + column;
            const std::array corners{first, first + stride, first + stride * (grid.columns + 1),
                                     first + stride * grid.columns};
            if (std::ranges::any_of(corners, [&](std::size_t cell) { return std::isnan(grid.values[cell]); }))
                continue;
            const auto [low, high] = std::minmax({grid.values[corners[0]], grid.values[corners[1]],
                                                  grid.values[corners[2]], grid.values[corners[3]]});
            for (auto level = static_cast<std::int64_t>(std::floor(low / step)) + 1;
                 static_cast<double>(level) * step <= high; ++level) {
                const double height = static_cast<double>(level) * step;
                std::optional<QPointF> start;
                for (std::size_t side = 0; side < 4; ++side) {
                    const std::size_t from = corners.at(side);
                    const std::size_t to = corners.at((side + 1) % 4);
                    if ((grid.values[from] < height) == (grid.values[to] < height))
                        continue;
                    const QPointF crossing =
                        view.toScreen(grid.placeIn(from) + (grid.placeIn(to) - grid.placeIn(from)) *
                                                               ((height - grid.values[from]) /
                                                                (grid.values[to] - grid.values[from])));
                    if (start)
                        lines << QLineF(*start, crossing);
                    start = start ? std::nullopt : std::optional(crossing);
                }
            }
        }
    }
    return lines;
}

} // namespace

std::optional<double> contourStep(const MapScene& scene) {
    const HabitatLayer& habitat = *scene.habitat;
    if (!scene.hasContours || habitat.layer->isCategorical() ||
        habitat.high - habitat.low <= 1e-12 * std::abs(habitat.high))
        return std::nullopt;
    return roundStep((habitat.high - habitat.low) / 8);
}

void paintHabitat(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme) {
    const HabitatLayer& habitat = *scene.habitat;
    const Raster& grid = habitat.layer->raster;
    constexpr int shades = 255;
    const bool isCategorical = habitat.layer->isCategorical();
    const double step =
        isCategorical || habitat.high == habitat.low ? 1 : (habitat.high - habitat.low) / (shades - 1);
    QImage image(static_cast<int>(grid.columns), static_cast<int>(grid.rows), QImage::Format_Indexed8);
    image.setColorCount(shades + 1);
    for (int shade = 0; shade < shades; ++shade)
        image.setColor(shade, habitatColour(habitat, habitat.low + shade * step, theme).rgb());
    image.setColor(shades, theme.paper.rgb());
    for (std::size_t row = 0; row < grid.rows; ++row)
        std::ranges::transform(
            std::span(grid.values).subspan(row * grid.columns, grid.columns),
            image.scanLine(static_cast<int>(grid.rows - 1 - row)), [&](double value) {
                return static_cast<uchar>(
                    std::isnan(value)
                        ? shades
                        : std::clamp(std::round((value - habitat.low) / step), 0.0, shades - 1.0));
            });
    // Viewers of PDF and SVG would blur large cells.
    const int enlargement = std::max(1, 1000 / std::max(image.width(), image.height()));
    painter.drawImage(view.toScreen(grid.box),
                      image.convertToFormat(QImage::Format_RGB32).scaled(image.size() * enlargement));
    if (const auto between = contourStep(scene)) {
        painter.setPen(QPen(theme.shade(0.55), 0.6, Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(contoursOf(grid, *between, view));
    }
}

std::vector<KeyEntry> habitatKey(const MapScene& scene, const Theme& theme) {
    const HabitatLayer& habitat = *scene.habitat;
    std::vector<KeyEntry> key{{habitat.name()}};
    for (double value = 0; const std::string& name : habitat.layer->categories)
        key.push_back({QString::fromStdString(name),
                       KeyEntry::Symbol::Swatch,
                       {habitatColour(habitat, value++, theme)}});
    if (habitat.layer->isCategorical())
        return key;
    const double eighth = (habitat.high - habitat.low) / 8;
    const int decimals =
        eighth > 0 ? std::clamp(1 - static_cast<int>(std::floor(std::log10(2 * eighth))), 0, 12) : 2;
    for (const int steps : {8, 6, 4, 2, 0}) {
        const double value = habitat.low + steps * eighth;
        key.push_back({fixed(value, decimals),
                       KeyEntry::Symbol::Bar,
                       {habitatColour(habitat, value + eighth, theme)},
                       habitatColour(habitat, value - eighth, theme)});
    }
    if (const auto step = contourStep(scene))
        key.push_back({"every " + significant(*step)});
    return key;
}

} // namespace sympatry
