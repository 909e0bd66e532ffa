#include "views/map/map_painter.h"

#include "engine/geometry/window.h"
#include "model/format.h"
#include "views/map/coastlines.h"
#include "views/map/graticule.h"
#include "views/map/size_painter.h"
#include "views/map/unit_painter.h"
#include "views/style/clip.h"

#include <QPainter>

namespace sympatry {
namespace {

constexpr int mostNamedFacets = 120;

/// About a third of the typical spacing, so that dense maps stay legible and zooming in enlarges the marks.
double markerRadius(const MapScene& scene, const Viewport& view, const Theme& theme) {
    double points = 1;
    for (std::size_t label = 0; label < scene.emphasis.size(); ++label)
        if (scene.emphasis[label] != MapScene::Emphasis::Hidden)
            points += static_cast<double>(scene.data->classSizes[label]);
    points /= static_cast<double>(std::max<qsizetype>(scene.data->plots.names.size(), 1));
    const Box& box = scene.plot ? scene.window->bounds() : scene.data->bounds;
    const double area = std::max(box.width() * box.height(), std::pow(box.width() + box.height(), 2) / 100);
    return std::clamp(0.3 * std::sqrt(theme.weight) * view.pixelsPerUnit * std::sqrt(area / points),
                      0.8 * theme.weight, 4.5 * theme.weight);
}

/// A circle for each class on each spot, its area in proportion to the count.
void paintCounts(QPainter& painter, const MapScene& scene, const Viewport& view,
                 MapScene::Emphasis emphasis) {
    const Pattern& pattern = scene.data->pattern;
    const std::vector<Stack> stacks = stacksOf(pattern);
    const double largest = std::clamp(std::min(view.area.width(), view.area.height()) / 22, 5.0, 24.0);
    for (const Stack& stack : stacks) {
        if (scene.emphasisOf(stack.first) != emphasis)
            continue;
        QColor colour = scene.markers[pattern.labels[stack.first]].colour;
        colour.setAlphaF(emphasis == MapScene::Emphasis::Full ? 1.0F : 0.25F);
        painter.setPen(QPen(colour, 0.9));
        colour.setAlphaF(colour.alphaF() / 2.5F);
        painter.setBrush(colour);
        const double radius =
            largest * std::sqrt(static_cast<double>(stack.count) / static_cast<double>(stacks.front().count));
        painter.drawEllipse(view.toScreen(pattern.points[stack.first]), radius, radius);
    }
}

void paintPoints(QPainter& painter, const MapScene& scene, const Viewport& view, double radius,
                 MapScene::Emphasis emphasis, MarkerStyle style) {
    if (!scene.data->columns.count.isEmpty()) {
        paintCounts(painter, scene, view, emphasis);
        return;
    }
    const Pattern& pattern = scene.data->pattern;
    const Box visible = view.visible().grownBy(2 * radius / view.pixelsPerUnit);
    const double opacity = emphasis == MapScene::Emphasis::Full ? 1 : MapScene::faintOpacity;
    const double density = painter.device()->devicePixelRatio();
    std::vector<QImage> sprites(scene.markers.size());
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const Label label = pattern.labels[i];
        const bool repeats =
            i > 0 && pattern.points[i - 1] == pattern.points[i] && pattern.labels[i - 1] == label;
        if (repeats || !visible.contains(pattern.points[i]) || scene.emphasisOf(i) != emphasis)
            continue;
        const QPointF position = view.toScreen(pattern.points[i]);
        if (style == MarkerStyle::Outlines) {
            scene.markers[label].paint(painter, position, radius, opacity);
            continue;
        }
        QImage& sprite = sprites[label];
        if (sprite.isNull()) {
            sprite = scene.markers[label].sprite(radius * density, opacity);
            sprite.setDevicePixelRatio(density);
        }
        painter.drawImage(position - QPointF(1, 1) * sprite.width() / (2 * density), sprite);
    }
}

/// A square around each shown point of the mask.
QList<QRectF> framesOf(const MapScene& scene, const RowMask& mask, const Viewport& view, double half) {
    const Box visible = view.visible().grownBy(half / view.pixelsPerUnit);
    QList<QRectF> frames;
    for (std::size_t i = 0; i < scene.data->rows.size(); ++i)
        if (const Point point = scene.data->pattern.points[i];
            mask[scene.data->rows[i]] && scene.shows(i) && visible.contains(point))
            frames << QRectF(view.toScreen(point) - QPointF(half, half), QSizeF(2 * half, 2 * half));
    return frames;
}

void paintWindowAndPoints(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme,
                          MarkerStyle style) {
    const QPainterPath outline = outlineOf(scene.window->outline(), view);
    painter.fillPath(outline, theme.paper);
    if (scene.overlay.intensity || scene.overlay.quadrats || scene.habitat) {
        const Clip clip(painter, outline);
        paintUnderPoints(painter, scene, view, theme);
    }
    painter.strokePath(outline, QPen(theme.shade(0.6), 1));
    if (const auto& projection = scene.data->frame.projection) {
        paintCoastlines(painter, *projection, view, theme);
        if (!scene.facets)
            paintGraticule(painter, *projection, view, theme);
    }
    if (scene.network) {
        QList<QLineF> lines;
        for (const auto& [from, to] : scene.network->segments())
            lines << QLineF(view.toScreen(from), view.toScreen(to));
        painter.setPen(QPen(theme.shade(0.5), 1.2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(lines);
    }
    const double radius = markerRadius(scene, view, theme);
    if (scene.selected) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(selectionColour(theme));
        for (const QRectF& frame : framesOf(scene, *scene.selected, view, 1.5 * radius + 1.5))
            painter.drawEllipse(frame);
    }
    for (const MapScene::Emphasis emphasis : {MapScene::Emphasis::Faint, MapScene::Emphasis::Full}) {
        if (scene.overlay.sizes)
            paintSizes(painter, scene, view, theme, emphasis);
        else
            paintPoints(painter, scene, view, radius, emphasis, style);
    }
    paintOverPoints(painter, scene, view, theme, radius);
}

void paintOneMap(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme,
                 MarkerStyle style) {
    const Clip clip(painter, view.area);
    painter.setRenderHint(QPainter::Antialiasing);
    const double radius = markerRadius(scene, view, theme);
    if (scene.data->units)
        paintUnits(painter, scene, view, theme);
    else
        paintWindowAndPoints(painter, scene, view, theme, style);
    if (scene.restricted) {
        painter.setPen(QPen(theme.shade(0.75), radius < 1.5 ? 0.4 : 0.7));
        painter.setBrush(Qt::NoBrush);
        painter.drawRects(framesOf(scene, *scene.restricted, view, 1.35 * radius + 0.5));
    }
}

void paintFacets(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme,
                 MarkerStyle style) {
    const std::vector<Label> labels = scene.shownClasses();
    MapScene single = scene;
    const bool areOfPlots = !std::exchange(single.plotWindows, {}).empty();
    single.overlay = {.ratios = areOfPlots ? scene.overlay.ratios : nullptr, .sizes = scene.overlay.sizes};
    for (std::size_t facet = 0; facet < scene.facetCount(); ++facet) {
        if (areOfPlots) {
            single.plot = facet;
            single.window = scene.plotWindows[facet];
        } else {
            std::ranges::fill(single.emphasis, MapScene::Emphasis::Hidden);
            single.emphasis[labels[facet]] = MapScene::Emphasis::Full;
        }
        const QString& name =
            areOfPlots ? scene.data->plots.names[*single.plot] : scene.data->classNames[labels[facet]];
        const Viewport facetView = facetOf(scene, view, theme, facet);
        paintOneMap(painter, single, facetView, theme, style);
        if (std::cmp_greater(scene.facetCount(), mostNamedFacets))
            continue;
        painter.setFont(theme.fontFor(name));
        const QFontMetricsF metrics(painter.font());
        painter.setPen(theme.ink);
        painter.drawText(facetView.area.translated(0, -metrics.height()), Qt::AlignHCenter | Qt::AlignTop,
                         metrics.elidedText(name, Qt::ElideRight, facetView.area.width() - 4));
    }
}

} // namespace

Viewport facetOf(const MapScene& scene, const Viewport& view, const Theme& theme, std::size_t facet) {
    const auto count = static_cast<int>(scene.facetCount());
    if (!scene.facets || (count < 2 && scene.plotWindows.empty()))
        return view;
    const double title = count <= mostNamedFacets ? QFontMetricsF(theme.font).height() : 0;
    const Box whole = scene.extent();
    Viewport best{.pixelsPerUnit = 0};
    for (int columns = 1; columns <= count; ++columns) {
        const int rows = (count + columns - 1) / columns;
        const QSizeF cell(view.area.width() / columns, view.area.height() / rows);
        const auto [row, column] = std::div(static_cast<int>(facet), columns);
        const QRectF area(view.area.topLeft() + QPointF(column * cell.width(), row * cell.height() + title),
                          cell - QSizeF(0, title));
        if (const Viewport fitted = Viewport::fitting(whole, area, 3);
            fitted.pixelsPerUnit > best.pixelsPerUnit)
            best = fitted;
    }
    if (!scene.plotWindows.empty())
        best.centre = scene.plotWindows[facet]->bounds().centre();
    return best;
}

void paintMapLayers(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme,
                    MarkerStyle style) {
    if (!scene.plotWindows.empty() || (scene.facets && scene.facetCount() > 1))
        paintFacets(painter, scene, view, theme, style);
    else
        paintOneMap(painter, scene, view, theme, style);
}

QImage mapPicture(const MapScene& scene, const Viewport& view, const Theme& theme, double density) {
    QImage picture((view.area.size() * density).toSize().expandedTo({1, 1}),
                   QImage::Format_ARGB32_Premultiplied);
    picture.setDevicePixelRatio(density);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.translate(-view.area.topLeft());
    paintMapLayers(painter, scene, view, theme, MarkerStyle::Sprites);
    return picture;
}

} // namespace sympatry
