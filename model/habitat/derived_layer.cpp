#include "model/habitat/derived_layer.h"

#include "engine/geometry/network.h"
#include "engine/habitat/patches.h"
#include "engine/habitat/terrain.h"
#include "engine/neighbours/nearest_distances.h"
#include "model/data/mismatch.h"
#include "model/data/size_classes.h"
#include "model/format.h"
#include "model/habitat/file_grid.h"
#include "model/io/files.h"
#include "model/io/region_file.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <QFileInfo>

#include <limits>
#include <map>

namespace sympatry {
namespace {

Raster gridForDistances(const Window& window) {
    window.requireArea();
    return Raster::over(window.bounds(), std::max(window.bounds().width(), window.bounds().height()) / 500);
}

Raster distancesToClass(const std::vector<Point>& points, const Window& window) {
    Raster raster = gridForDistances(window);
    std::vector<Point> middles(raster.values.size());
    for (std::size_t cell = 0; cell < middles.size(); ++cell)
        middles[cell] = raster.placeIn(cell);
    raster.values = nearestDistances(middles, points, false, {});
    return raster;
}

/// 0 within a polygon.
Raster distancesToFile(const QString& path, const DataSet& data, const Window& window) {
    requireReadable(path);
    std::optional<Region> region;
    std::vector<Segment> segments;
    if (holdsLines(path))
        segments = readNetwork(path, data.frame).segments();
    else
        segments = region.emplace(readRegion(path, data.frame)).edges();
    std::vector<std::vector<Point>> lines(segments.size());
    std::ranges::transform(segments, lines.begin(),
                           [](const Segment& each) { return std::vector{each.from, each.to}; });
    const Network edges(lines, Surface::Plane);
    Raster raster = gridForDistances(window);
    if (!edges.bounds().touches(raster.box.grownBy(100 * length(raster.box.high - raster.box.low))))
        refuse(QString("%1 lies far from the points. %2")
                   .arg(QFileInfo(path).fileName(), mismatchText(data, edges.bounds(), "the file")));
    for (std::size_t cell = 0; cell < raster.values.size(); ++cell) {
        reportProgress(cell, raster.values.size());
        raster.values[cell] =
            region && region->contains(raster.placeIn(cell)) ? 0 : edges.snap(raster.placeIn(cell)).distance;
    }
    return raster;
}

Layer cutAt(Layer layer, const std::vector<double>& breaks) {
    if (breaks.empty() || std::ranges::adjacent_find(breaks, std::greater_equal()) != breaks.end())
        refuse("Give at least one break, and let each be above the one before.");
    for (double& value : layer.raster.values)
        if (!std::isnan(value))
            value = static_cast<double>(std::ranges::upper_bound(breaks, value) - breaks.begin());
    return categorised(std::move(layer), [names = sizeClassNames(breaks)](double code) {
        return names[static_cast<qsizetype>(code)];
    });
}

Layer inQuadrats(const Layer& fine, const std::vector<double>& numbers, const Window& window) {
    const Point cell = fine.raster.cellSize();
    if (numbers.size() != 1 || !(numbers.front() >= std::max(cell.x, cell.y)))
        refuse(QString("Give the side of a quadrat, of at least the layer's own %1.")
                   .arg(significant(std::max(cell.x, cell.y))));
    const auto count = [&](double extent) {
        return static_cast<std::size_t>(std::max(1.0, std::round(extent / numbers.front())));
    };
    Layer coarse{{},
                 {window.bounds(), count(window.bounds().width()), count(window.bounds().height())},
                 fine.categories};
    const auto finer = std::make_shared<const Layer>(fine);
    const Patches patches({finer, std::make_shared<const Layer>(coarse)}, window);
    std::vector<std::map<double, double>> areas(coarse.raster.values.size());
    for (std::size_t patch = 0; patch < patches.size(); ++patch)
        if (const Point place = patches.boxOf(patch).centre();
            patches.areaOf(patch) > 0 && !std::isnan(fine.valueAt(place)))
            areas[coarse.raster.cellOf(place)][fine.valueAt(place)] += patches.areaOf(patch);
    std::ranges::transform(areas, coarse.raster.values.begin(), [&](const std::map<double, double>& own) {
        if (own.empty())
            return std::numeric_limits<double>::quiet_NaN();
        if (fine.isCategorical())
            return std::ranges::max_element(own, {}, [](const auto& entry) { return entry.second; })->first;
        double sum = 0;
        double area = 0;
        for (const auto& [value, part] : own) {
            sum += value * part;
            area += part;
        }
        return sum / area;
    });
    return coarse;
}

std::pair<Layer, QString> fromLayer(const Derivation& how, const HabitatLayer& from, const Window& window) {
    using enum Derivation::Kind;
    if (how.kind == Quadrats) {
        Layer coarse = inQuadrats(*from.layer, how.numbers, window);
        return {std::move(coarse),
                QString("%1 in quadrats of side %2").arg(how.from, exactText(how.numbers.front()))};
    }
    if (from.layer->isCategorical())
        refuse(QString("The layer %1 holds categories, and this needs numbers. Choose another.")
                   .arg(inQuotes(how.from)));
    if (how.kind == Cut || how.kind == Thirds) {
        std::vector<double> breaks = how.numbers;
        if (how.kind == Thirds) {
            const Availability available(from.layer, window);
            if (available.values.empty())
                refuse(QString("The layer %1 has no data in the window. Choose another.")
                           .arg(inQuotes(how.from)));
            breaks = {rounded(available.quantile(1.0 / 3), 4), rounded(available.quantile(2.0 / 3), 4)};
            breaks.resize(breaks[0] == breaks[1] ? 1 : 2);
        }
        return {cutAt(*from.layer, breaks), how.from + " cut into categories"};
    }
    const std::map<Derivation::Kind, Terrain> terrains{{Slope, Terrain::Slope},
                                                       {Aspect, Terrain::Aspect},
                                                       {Northness, Terrain::Northness},
                                                       {Eastness, Terrain::Eastness},
                                                       {Convexity, Terrain::Convexity}};
    return {terrainOf(*from.layer, terrains.at(how.kind)),
            QString("the %1 of %2%3")
                .arg(toQString(chosen(derivationKinds, how.kind).id), how.from,
                     how.kind == Slope ? ", in degrees" : "")};
}

} // namespace

HabitatLayer derivedLayer(const Derivation& how, const DataSet& data, const Window& window) {
    Layer layer;
    HabitatLayer made;
    if (how.kind == Derivation::Kind::DistanceToClass) {
        layer.raster = distancesToClass(data.pattern.pointsOf(data.labelOf(how.from)), window);
        made = {nullptr, "the distance to the nearest mapped " + how.from, how.from};
    } else if (how.kind == Derivation::Kind::DistanceToFile) {
        layer.raster = distancesToFile(how.from, data, window);
        made.origin = "the distance to " + QFileInfo(how.from).fileName();
    } else {
        const HabitatLayer& from = data.layerCalled(how.from);
        std::tie(layer, made.origin) = fromLayer(how, from, window);
        made.ofClass = from.ofClass;
    }
    layer.name = how.name.toStdString();
    made.layer = std::make_shared<const Layer>(std::move(layer));
    return made;
}

} // namespace sympatry
