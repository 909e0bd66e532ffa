#include "model/data/unit_set.h"

#include "engine/geometry/region_measures.h"
#include "model/data/reading_concerns.h"
#include "model/messages.h"

#include <unordered_map>
#include <unordered_set>

namespace sympatry {
namespace {

struct Unit {
    Point centroid;
    std::uint32_t row;
    std::shared_ptr<const Region> shape;
};

/// Long edges are bent in steps of a tenth of a degree, so that neighbours still meet.
std::shared_ptr<const Region> projected(const Region& degrees, const MapFrame& frame) {
    const auto bend = [&](Ring& ring) {
        Ring bent;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            Point along = ring[(i + 1) % ring.size()] - ring[i];
            if (std::abs(along.x) < 360)
                along.x = std::remainder(along.x, 360);
            const int steps = static_cast<int>(10 * length(along)) + 1;
            for (int step = 0; step < steps; ++step)
                bent.push_back(frame.toMap(ring[i] + along * (static_cast<double>(step) / steps)));
        }
        ring = std::move(bent);
    };
    std::vector<Polygon> parts = degrees.parts();
    for (Polygon& part : parts) {
        bend(part.outer);
        std::ranges::for_each(part.holes, bend);
    }
    return std::make_shared<const Region>(std::move(parts));
}

std::string_view withoutZeros(std::string_view code) {
    return code.substr(std::min(code.find_first_not_of('0'), code.size()));
}

} // namespace

std::shared_ptr<const DataSet> makeUnitSet(std::shared_ptr<const Source> source, const ColumnChoice& choice) {
    auto data = std::make_shared<DataSet>(DataSet{.source = std::move(source)});
    const Table& table = data->table();
    const Shapes& outlines = *data->source->outlines;
    const LayerGeometry& layer = *data->source->geometry;
    data->warnings = data->source->warnings;
    data->columns = {layer.xColumn, layer.yColumn,
                     QString(),     choice.lonLat.value_or(layer.lonLat),
                     choice.where,  choice.unit.value_or(layer.unit)};
    data->frame = {.unit = *data->columns.unit};
    if (layer.lonLat == data->columns.lonLat)
        data->frame.crs = layer.crs;
    if (layer.original)
        data->frame.originalCrs = layer.original->crs;
    data->warnings += layer.distortionWarning(layer.original.has_value());

    const RowMask wanted = data->takeWantedRows();
    std::vector<Point> corners;
    std::vector<Unit> units;
    std::vector<std::uint32_t> empty;
    for (std::uint32_t row = 0; row < table.rowCount(); ++row) {
        if (wanted[row] && !outlines[row])
            empty.push_back(row);
        if (!wanted[row] || !outlines[row])
            continue;
        units.push_back({.row = row, .shape = outlines[row]});
        corners.push_back(outlines[row]->edges().front().from);
        data->boundsInFile.include(outlines[row]->bounds().low);
        data->boundsInFile.include(outlines[row]->bounds().high);
    }
    data->skip("without any area; give them an outline in a GIS if they belong to the study area",
               std::move(empty));
    if (units.empty())
        refuse(QString("No feature of %1 has any area. Open a layer of polygons.").arg(table.fileName));
    data->raiseDoubt(choice, units.size());
    if (*data->columns.lonLat) {
        if (std::max(-data->boundsInFile.low.y, data->boundsInFile.high.y) > 90.001 ||
            data->boundsInFile.largestCoordinate() > 360.001)
            refuse(
                QString(
                    "%1 reaches beyond latitude 90° or longitude 360°, so its coordinates are not degrees.")
                    .arg(table.fileName),
                "--lonlat");
        data->frame.projection.emplace(corners);
        data->frame.unit = "m";
    }
    for (Unit& unit : units) {
        if (data->frame.projection)
            unit.shape = projected(*unit.shape, data->frame);
        if (!(unit.shape->area() > 0))
            refuse(QString("%1 has no area once projected. Correct its outline in a GIS.")
                       .arg(table.locate(unit.row)));
        unit.centroid = centroidOf(*unit.shape);
    }
    std::ranges::sort(units, {}, [](const Unit& unit) { return std::pair(unit.centroid, unit.row); });

    Shapes inFile;
    Shapes onMap;
    for (const Unit& unit : units) {
        data->rows.push_back(unit.row);
        inFile.push_back(outlines[unit.row]);
        onMap.push_back(unit.shape);
    }
    data->units = std::make_shared<const UnitMap>(std::move(onMap), queenNeighbours(inFile));
    data->pattern = {data->units->centroids(), std::vector<Label>(units.size()), 1};
    data->classNames = {"all units"};
    data->classSizes = {units.size()};
    data->bounds = data->units->bounds();
    if (const auto overlapping = data->units->overlapping(); !overlapping.empty())
        data->warnings.add(100 * overlapping.size() < units.size() ? concerns::fewOverlaps
                                                                   : concerns::overlappingUnits,
                           QString("%1 another (such as %2). Shared ground is counted once for each unit; "
                                   "remove the overlaps in a GIS.")
                               .arg(counted(overlapping.size(), "unit overlaps", "units overlap"),
                                    table.locate(data->rows[overlapping.front()])));
    return data;
}

std::shared_ptr<const Source> gridSource(std::size_t columns, std::size_t rows, double side) {
    if (columns * rows < 2 || columns * rows > 250'000 || !(side > 0))
        refuse("A grid has from 2 to 250,000 cells, of a size above 0.");
    const UnitMap grid = UnitMap::grid(columns, rows, side);
    Source source{.table = {.fileName = QString("grid-%1x%2").arg(columns).arg(rows), .placeName = "cell"},
                  .geometry = LayerGeometry{"column", "row"},
                  .outlines = std::make_shared<const Shapes>(grid.shapes()),
                  .isGenerated = true};
    source.table.addColumn("column");
    source.table.addColumn("row");
    for (std::uint32_t cell = 0; cell < grid.size(); ++cell) {
        source.table.columns[0].append(std::to_string(cell / rows + 1));
        source.table.columns[1].append(std::to_string(cell % rows + 1));
        source.table.places.push_back(cell + 1);
    }
    return std::make_shared<const Source>(std::move(source));
}

std::shared_ptr<const Source> joined(const Source& source, const QString& key, const Source& otherSource,
                                     const QString& otherKey) {
    const Table& other = otherSource.table;
    const Column& keys = source.table.column(key);
    const Column& otherKeys = other.column(otherKey);
    std::unordered_map<std::string_view, std::size_t> rowOf;
    std::unordered_set<std::string_view> unpadded;
    for (std::size_t row = 0; row < other.rowCount(); ++row) {
        if (isMissing(otherKeys.at(row)))
            continue;
        if (!rowOf.emplace(otherKeys.at(row), row).second)
            refuse(QString("%1: the key %2 occurs a second time. Keep one row for each unit, or choose "
                           "another key column.")
                       .arg(other.locate(row), inQuotes(toQString(otherKeys.at(row)))),
                   "--key");
        unpadded.insert(withoutZeros(otherKeys.at(row)));
    }
    std::vector<std::optional<std::size_t>> matches(keys.size());
    QStringList unmatched;
    bool zerosDiffer = false;
    for (std::size_t row = 0; row < keys.size(); ++row) {
        if (const auto found = rowOf.find(keys.at(row)); found != rowOf.end()) {
            matches[row] = found->second;
        } else {
            unmatched << inQuotes(toQString(keys.at(row)));
            zerosDiffer = zerosDiffer || unpadded.contains(withoutZeros(keys.at(row)));
        }
    }
    const QString hint =
        zerosDiffer
            ? " Some codes differ only in leading zeros, which spreadsheets drop: save that column as text."
            : "";
    if (unmatched.size() == std::ssize(matches))
        refuse(QString("No key matches: %1 has values such as %2, and %3 in %4 has %5. Choose two columns "
                       "that hold the same codes.%6")
                   .arg(inQuotes(keys.name()), unmatched.front(), inQuotes(otherKeys.name()), other.fileName,
                        inQuotes(toQString(otherKeys.at(0))), hint),
               "--key");

    Source result = source;
    result.addWarningsOf(otherSource);
    if (!unmatched.isEmpty())
        result.warnings.add(
            concerns::unmatchedKeys,
            QString("%1 no row in %2 (%3), and so no values from it.%4")
                .arg(counted(static_cast<std::size_t>(unmatched.size()), "key has", "keys have"),
                     other.fileName, listed(unmatched, 3), hint));
    result.table.commasAreDecimal = result.table.commasAreDecimal || other.commasAreDecimal;
    for (const Column& column : other.columns) {
        if (&column == &otherKeys)
            continue;
        if (source.table.find(column.name()))
            result.warnings.add(
                concerns::renamedColumn,
                QString("Both tables have a column %1. The one from %2 has a number after its name.")
                    .arg(inQuotes(column.name()), other.fileName));
        result.table.addColumn(source.table.find(column.name()) ? source.table.find(column.name())->name()
                                                                : column.name());
        for (const auto match : matches)
            result.table.columns.back().append(match ? column.at(*match) : "");
    }
    return std::make_shared<const Source>(std::move(result));
}

} // namespace sympatry
