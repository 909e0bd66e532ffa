#include "views/map/map_figure.h"

#include "model/data/numbers.h"
#include "model/format.h"
#include "model/io/north.h"
#include "model/run/scope.h"
#include "views/map/habitat_painter.h"
#include "views/map/map_legend.h"
#include "views/map/map_margins.h"
#include "views/map/map_painter.h"
#include "views/map/unit_painter.h"
#include "views/style/caption.h"

#include <QPainter>

namespace sympatry {
namespace {

constexpr double margin = 5;
constexpr double scaleBarRoom = 20;

/// In grey, classes differ by being solid or hollow and black or grey, as well as in shape.
void restyleMarkers(MapScene& scene, const Theme& theme) {
    std::vector<std::size_t> order = byAbundance(scene.data->classSizes);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t label) { return scene.emphasis[label]; });
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        Marker& marker = scene.markers[order[rank]];
        const QColor usual = theme.isGrey && !scene.overlay.ratios
                                 ? QColor(rank % 4 < 2 ? 0x000000 : 0x858585)
                                 : marker.colour;
        marker.colour = theme.colourOf(scene.data->classNames[static_cast<qsizetype>(order[rank])], usual);
        marker.isHollow = theme.isGrey && rank % 2 == 1;
    }
}

MapLegend legendFor(const MapScene& scene, const Canvas& canvas, double tallest) {
    if (canvas.hasLegendBeside())
        return {scene, canvas.theme, tallest, canvas.width > 600 ? 2 : 1, MapLegend::Names::Whole};
    // The fewest rows that hold every entry within the width.
    for (int rows = 1; rows <= 30; ++rows)
        if (MapLegend legend(scene, canvas.theme, rows * 16.0, 1000, MapLegend::Names::Whole);
            legend.size().width() <= canvas.width - margin)
            return legend;
    return {scene, canvas.theme, tallest, 1, MapLegend::Names::Whole};
}

Drawing layOut(MapScene scene, Box shown, const Canvas& canvas) {
    const FigureStyle::Edits& edits = canvas.edits;
    if (const Box wanted{{edits.xLow.value_or(shown.low.x), edits.yLow.value_or(shown.low.y)},
                         {edits.xHigh.value_or(shown.high.x), edits.yHigh.value_or(shown.high.y)}};
        wanted.width() > 0 && wanted.height() > 0)
        shown = wanted;
    const Theme theme = canvas.theme;
    restyleMarkers(scene, theme);
    const Caption title(edits.title.value_or(""), theme, canvas.width - 2 * margin, Caption::Weight::Bold);
    const QMarginsF axes = roomForAxes(scene, theme);
    const double below = axes.bottom() + scaleBarRoom;
    const double tallest =
        std::max(canvas.height.value_or(1.1 * canvas.width) - title.height() - below, 60.0);
    const MapLegend legend = legendFor(scene, canvas, tallest);
    const bool hasLegend = canvas.legend != FigureStyle::Legend::None;
    const bool beside = hasLegend && canvas.hasLegendBeside();

    const double width =
        std::max(canvas.width - axes.left() - 1 - (beside ? legend.size().width() : 0), 40.0);
    const double scale = Viewport::fitting(shown, {0, 0, width, tallest}, margin).pixelsPerUnit;
    const QSizeF size = scene.facets
                            ? QSizeF(width, tallest * 0.75)
                            : QSizeF(shown.width(), shown.height()) * scale + QSizeF(2 * margin, 2 * margin);
    const Viewport view{
        {QPointF(axes.left() + (width - size.width()) / 2, title.height() + 1), size}, shown.centre(), scale};
    const QPointF legendCorner =
        beside ? view.area.topRight() + QPointF(0, margin)
               : QPointF((canvas.width - legend.size().width()) / 2, view.area.bottom() + below);
    const double height = std::max(view.area.bottom() + below,
                                   hasLegend ? legendCorner.y() + legend.size().height() + margin : 0);
    const auto north = northWithin(*scene.data, shown);
    return {{canvas.width, height}, [=, all = canvas.width](QPainter& painter) {
                title.paint(painter, {(all - title.width()) / 2, 1});
                paintMapLayers(painter, scene, view, theme, MarkerStyle::Outlines);
                paintAxes(painter, scene, view, theme);
                if (north)
                    paintNorthArrow(painter, view.area.bottomRight() + QPointF(-margin, axes.bottom() + 10),
                                    *north, theme);
                if (hasLegend)
                    legend.paint(painter, legendCorner);
                paintScaleBar(painter, {view.area.left() + margin, view.area.bottom() + axes.bottom() + 13},
                              std::max(view.area.width() / 3, 60.0), facetOf(scene, view, theme, 0),
                              scene.data->frame.unit, theme);
            }};
}

QString describeMap(const MapScene& scene) {
    const DataSet& data = *scene.data;
    if (data.units)
        return "Map of " + data.countOf(data.pattern.size()) +
               (scene.positives ? ", filled where " + scene.positives->text() : "") + ".";
    std::vector<std::size_t> sizes(data.classSizes.size());
    for (std::size_t i = 0; i < data.pattern.size(); ++i)
        sizes[data.pattern.labels[i]] +=
            scene.isInPlot(data.rows[i]) &&
                    (scene.plotWindows.empty() ? scene.window
                                               : scene.plotWindows[data.plots.of(data.rows[i])])
                        ->contains(data.pattern.points[i])
                ? 1
                : 0;
    QStringList full;
    bool hasFaint = false;
    for (const Label label : scene.shownClasses()) {
        if (scene.emphasis[label] == MapScene::Emphasis::Full || (scene.facets && scene.plotWindows.empty()))
            full << QString("%1 (n = %2)").arg(data.classNames[label], countText(sizes[label]));
        else
            hasFaint = true;
    }
    QString text = QString("Map of %1 in the study area (%2).")
                       .arg(listed(full, 8), windowText(*scene.window, data.frame.unit));
    if (!scene.plotWindows.empty())
        text = QString("Maps of %1 in %2, on one scale.")
                   .arg(listed(full, 8), counted(scene.plotWindows.size(), "plot"));
    if (hasFaint)
        text += " The other classes are faint.";
    if (scene.overlay.sizes)
        text += " The area of each circle is in proportion to " + scene.overlay.sizes->name + ".";
    if (scene.habitat)
        text +=
            " Shading shows " + scene.habitat->name() +
            (contourStep(scene) ? ", with contours every " + significant(*contourStep(scene)) + "." : ".");
    if (scene.facets)
        return text;
    if (scene.overlay.pairs)
        text += " Lines join neighbours.";
    if (scene.overlay.intensity)
        text += " Shading shows " + scene.overlay.intensity->captionText() + ".";
    if (scene.overlay.ratios)
        text +=
            " Circles are shaded by their local co-location quotient, and ringed where it is significant.";
    if (scene.restricted)
        text += " Boxed points keep their labels under the null model.";
    return text;
}

} // namespace

Figure mapFigure(MapScene scene, const Box& shown) {
    scene.selected = nullptr;
    const auto data = scene.data;
    Figure figure{"Map",
                  [scene, shown](const Canvas& canvas) { return layOut(scene, shown, canvas); },
                  data->classNames,
                  {},
                  {.title = ""},
                  true};
    if (data->units)
        figure.colours.emplace_back("positive", positiveColour);
    for (const Label label : data->units ? std::vector<Label>() : scene.shownClasses())
        figure.colours.emplace_back(data->classNames[label], scene.markers[label].colour);
    figure.describe = [scene](const FigureStyle&) { return describeMap(scene); };
    figure.table = [scene] {
        const DataSet& all = *scene.data;
        ResultTable table{"map", {{all.table().placeName}, {"x"}, {"y"}, {all.units ? "positive" : "class"}}};
        for (std::size_t i = 0; i < all.pattern.size(); ++i) {
            const Point place = all.frame.toFile(all.pattern.points[i]);
            const bool isPositive = scene.positives && scene.positives->rows[all.rows[i]];
            if (scene.shows(i))
                table.add({all.table().places[all.rows[i]], place.x, place.y,
                           all.units ? TableCell(isPositive ? 1 : 0)
                                     : TableCell(all.classNames[all.pattern.labels[i]])});
        }
        return table;
    };
    return figure;
}

} // namespace sympatry
