#include "model/run/layer_cover.h"

#include "model/format.h"
#include "model/io/gdal_support.h"
#include "model/messages.h"

#include <cmath>

namespace sympatry {
namespace {

/// The share of a window that whole cells without data may take before it is cut.
constexpr double negligibleGap = 0.001;
/// The same with the slivers that a raster leaves along a slanting edge, and for the share of the points.
constexpr double negligibleFringe = 0.01;

bool allHaveData(const Layers& layers, Point place) {
    return std::ranges::none_of(layers,
                                [place](const auto& layer) { return std::isnan(layer->valueAt(place)); });
}

/// The patches of a window, row by row from the bottom, and which of them lack data.
struct CoverGrid {
    CoverGrid(const Layers& layers, const Window& window) : patches(layers, window) {
        for (std::size_t patch = 0; patch < patches.size(); ++patch) {
            const Box box = patches.boxOf(patch);
            isGap.push_back(patches.areaOf(patch) > 0 && !allHaveData(layers, box.centre()));
            if (box.low.y == window.bounds().low.y)
                ++columns;
        }
    }

    Patches patches;
    std::vector<bool> isGap;
    std::size_t columns = 0;
};

OGRLinearRing closedRingOf(const Ring& ring) {
    OGRLinearRing closed;
    for (const Point vertex : ring)
        closed.addPoint(vertex.x, vertex.y);
    closed.closeRings();
    return closed;
}

void addShape(OGRMultiPolygon& shapes, const Polygon& polygon) {
    OGRPolygon shape;
    OGRLinearRing outer = closedRingOf(polygon.outer);
    shape.addRing(&outer);
    for (const Ring& ring : polygon.holes) {
        OGRLinearRing hole = closedRingOf(ring);
        shape.addRing(&hole);
    }
    shapes.addGeometry(&shape);
}

/// Absent if nothing is left.
std::optional<Window> withoutGaps(const Window& window, const CoverGrid& grid) {
    setUpGdal();
    const QuietGdal quiet;
    OGRMultiPolygon gaps;
    for (std::size_t patch = 0; patch < grid.isGap.size(); ++patch) {
        if (!grid.isGap[patch])
            continue;
        const Point low = grid.patches.boxOf(patch).low;
        while ((patch + 1) % grid.columns != 0 && grid.isGap[patch + 1])
            ++patch;
        addShape(gaps, {ringOf({low, grid.patches.boxOf(patch).high}), {}});
    }
    OGRMultiPolygon ground;
    for (const Polygon& part : window.outline().parts())
        addShape(ground, part);
    using Shape = std::unique_ptr<OGRGeometry>;
    const Shape valid(ground.MakeValid());
    const Shape united(gaps.UnionCascaded());
    const Shape rest(valid && united ? valid->Difference(united.get()) : nullptr);
    // Each row of cells leaves a vertex on a straight edge, which would only slow the edge corrections.
    const Shape plain(rest ? rest->SimplifyPreserveTopology(0) : nullptr);
    if (!plain)
        refuse("The window could not be cut to what the layers cover. Set one that they cover.", "--window");
    Region region(polygonsIn(*plain), window.outline().givenSlack());
    if (!(region.area() > 1e-6 * window.area()))
        return std::nullopt;
    return Window::polygon(std::move(region));
}

/// Absent if there is none. Row by row, each column's run of patches with data is widened as far as it goes.
std::optional<Window> largestRectangle(const CoverGrid& grid) {
    std::vector<std::size_t> runs(grid.columns + 1);
    std::optional<Box> best;
    for (std::size_t rowStart = 0; rowStart < grid.isGap.size(); rowStart += grid.columns) {
        for (std::size_t column = 0; column < grid.columns; ++column)
            runs[column] = grid.isGap[rowStart + column] ? 0 : runs[column] + 1;
        // These are the first column and the height of each rectangle that may yet grow to the right.
        std::vector<std::pair<std::size_t, std::size_t>> open;
        for (std::size_t column = 0; column <= grid.columns; ++column) {
            std::size_t start = column;
            while (!open.empty() && open.back().second >= runs[column]) {
                const auto [first, height] = open.back();
                open.pop_back();
                start = first;
                const Box box{grid.patches.boxOf(rowStart + first - (height - 1) * grid.columns).low,
                              grid.patches.boxOf(rowStart + column - 1).high};
                if (!best || box.width() * box.height() > best->width() * best->height())
                    best = box;
            }
            if (runs[column] > 0)
                open.emplace_back(start, runs[column]);
        }
    }
    return best ? std::optional(Window::rectangle(*best)) : std::nullopt;
}

/// It has no area if the layers cover none of the window.
std::shared_ptr<const Window> coveredPart(const Window& window, const Layers& layers, CutShape shape) {
    const CoverGrid grid(layers, window);
    if (std::ranges::count(grid.isGap, true) == 0)
        return std::make_shared<const Window>(window);
    const bool staysRectangle = shape == CutShape::Rectangle && window.shape() == Window::Shape::Rectangle;
    const std::optional<Window> part = staysRectangle ? largestRectangle(grid) : withoutGaps(window, grid);
    return std::make_shared<const Window>(part ? *part
                                               : Window::boundingBox(std::array{window.bounds().low}));
}

} // namespace

bool leaveGap(const Layers& layers, const Window& window, std::span<const Point> points) {
    if (!(window.area() > 0))
        return false;
    const CoverGrid grid(layers, window);
    double missing = 0;
    double inWholePatches = 0;
    for (std::size_t patch = 0; patch < grid.isGap.size(); ++patch) {
        if (!grid.isGap[patch])
            continue;
        const Box box = grid.patches.boxOf(patch);
        const double area = grid.patches.areaOf(patch);
        missing += area;
        if (area > 0.999 * box.width() * box.height())
            inWholePatches += area;
    }
    const auto without =
        std::ranges::count_if(points, [&](Point point) { return !allHaveData(layers, point); });
    const bool missesPoints =
        missing > 0 && static_cast<double>(without) > negligibleFringe * static_cast<double>(points.size());
    return missesPoints || inWholePatches > negligibleGap * window.area() ||
           missing > negligibleFringe * window.area();
}

std::shared_ptr<const Scope> cutToLayers(const std::shared_ptr<const Scope>& whole, const Layers& layers,
                                         CutShape shape) {
    const auto plotOf = [&](std::size_t point) -> std::size_t {
        return whole->isPooled() ? whole->data->plots.of(whole->rows[point]) : 0;
    };
    const auto before = whole->isPooled() ? whole->plotWindows : std::vector{whole->window};
    std::vector<std::vector<Point>> points(before.size());
    for (std::size_t i = 0; i < whole->pattern.size(); ++i)
        points[plotOf(i)].push_back(whole->pattern.points[i]);
    auto after = before;
    for (std::size_t plot = 0; plot < before.size(); ++plot)
        if (leaveGap(layers, *before[plot], points[plot]))
            after[plot] = coveredPart(*before[plot], layers, shape);
    if (after == before)
        return whole;

    Scope cut = *whole;
    cut.uncut = whole;
    if (whole->isPooled())
        cut.plotWindows = after;
    else
        cut.window = after.front();
    cut.rows.clear();
    cut.pattern.points.clear();
    cut.pattern.labels.clear();
    cut.pattern.marks.clear();
    for (std::size_t i = 0; i < whole->pattern.size(); ++i) {
        const Point point = whole->pattern.points[i];
        const std::shared_ptr<const Window>& window = after[plotOf(i)];
        if (window != before[plotOf(i)] && !(allHaveData(layers, point) && window->contains(point)))
            continue;
        cut.rows.push_back(whole->rows[i]);
        cut.pattern.points.push_back(point);
        cut.pattern.labels.push_back(whole->pattern.labels[i]);
        if (!whole->pattern.marks.empty())
            cut.pattern.marks.push_back(whole->pattern.marks[i]);
    }
    if (cut.rows.empty() || !(cut.area() > 0))
        refuse("No point lies where all these layers have data. Leave out those that lie elsewhere.",
               "--covariate");
    return std::make_shared<const Scope>(std::move(cut));
}

QString lossText(const Scope& cut) {
    const Scope& whole = *cut.uncut;
    const double area = whole.area() - cut.area();
    const QString& unit = cut.data->frame.unit;
    return QString("%1 of %2 and %3 of the area (%4 %5²)")
        .arg(countText(whole.pattern.size() - cut.pattern.size()), counted(whole.pattern.size(), "point"),
             percent(area / whole.area()), significant(area, 4), unit.isEmpty() ? "units" : unit);
}

} // namespace sympatry
