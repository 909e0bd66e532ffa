#include "model/io/derived_coordinates.h"

#include "model/data/coordinate_pairs.h"
#include "model/data/coordinates.h"
#include "model/data/place_reader.h"
#include "model/data/reading_concerns.h"
#include "model/data/split_degrees.h"
#include "model/data/utm_zones.h"
#include "model/io/crs.h"
#include "model/messages.h"

#include <map>

namespace sympatry {
namespace {

using Places = std::vector<std::optional<Point>>;

/// Each place from its row's own system, an EPSG code. Those without one are lost.
Places inDegrees(const Table& table, Places places, std::span<const int> systems) {
    std::map<int, CrsChange> changes;
    for (std::size_t row = 0; row < places.size(); ++row) {
        if (!places[row] || systems[row] == 0) {
            places[row].reset();
            continue;
        }
        if (!changes.contains(systems[row])) {
            const QString crs = crsOfCode(systems[row]);
            if (crs.isEmpty())
                refuse(QString("%1: there is no coordinate system EPSG:%2. Correct the code.")
                           .arg(table.locate(row), QString::number(systems[row])));
            changes.try_emplace(systems[row], crs, degreesCrs());
        }
        places[row] = changes.at(systems[row])(*places[row]);
    }
    return places;
}

void addWktPoints(Source& source, const Column& column) {
    Table& table = source.table;
    Places places;
    std::vector<int> systems;
    int first = 0;
    bool areMixed = false;
    for (std::size_t row = 0; row < column.size(); ++row) {
        const std::string_view cell = column.at(row);
        const std::optional<WktPoint> point = parseWktPoint(cell);
        if (!point && !isMissing(cell) && !cell.ends_with("EMPTY"))
            refuse(QString("%1: %2 in column %3 is not a point. Keep only rows such as POINT (3 4).")
                       .arg(table.locate(row), inQuotes(toQString(cell)), inQuotes(column.name())));
        places.push_back(point ? std::optional(point->place) : std::nullopt);
        systems.push_back(point ? point->system : 0);
        first = first == 0 ? systems.back() : first;
        areMixed = areMixed || (systems.back() != 0 && systems.back() != first);
    }
    if (areMixed) {
        places = inDegrees(table, std::move(places), systems);
        source.remarks
            << "The points name several coordinate systems, and were converted to longitude and latitude.";
    }
    const auto [x, y] = addPlaceColumns(table, "point x", "point y", places);
    if (first == 0)
        return;
    const QString crs = areMixed ? degreesCrs() : crsOfCode(first);
    source.geometry = geometryIn(crs, x, y);
    if (crs.isEmpty())
        source.warnings.add(concerns::unknownSystem,
                            QString("SRID=%1 is no coordinate system that Sympatry knows, so the coordinates "
                                    "are used as they stand.")
                                .arg(first));
}

void addDegreesOfZones(Source& source, const CoordinatePair& pair) {
    Table& table = source.table;
    const auto zones = mixedZonesIn(table, pair.x, pair.y);
    if (!zones || std::ranges::min(zones->systems) < 0)
        return;
    const PlaceReader reader(table, {.x = pair.x, .y = pair.y, .lonLat = false});
    Places places;
    for (std::size_t row = 0; row < table.rowCount(); ++row)
        places.push_back(reader.cellsAt(row));
    const auto [x, y] =
        addPlaceColumns(table, "longitude", "latitude", inDegrees(table, std::move(places), zones->systems));
    source.remarks
        << QString(
               "The columns %1 and %2 were worked out from %3, %4 and %5. Zones are taken to be of WGS 84.")
               .arg(x, y, pair.x, pair.y, zones->column);
}

} // namespace

std::pair<QString, QString> addPlaceColumns(Table& table, const QString& x, const QString& y,
                                            std::span<const std::optional<Point>> places) {
    for (const auto& [name, axis] : {std::pair(x, &Point::x), {y, &Point::y}}) {
        table.addColumn(table.find(name) ? "worked-out " + name : name);
        for (const std::optional<Point>& place : places)
            table.columns.back().append(place ? exactText((*place).*axis).toStdString() : "");
    }
    return {table.columns[table.columns.size() - 2].name(), table.columns.back().name()};
}

void addDerivedCoordinates(Source& source) {
    Table& table = source.table;
    const std::vector<CoordinatePair> pairs = coordinatePairsIn(table);
    const bool hasPlane = !pairs.empty() && pairs.front().kind == CoordinatePair::Kind::Plane;
    if (const auto split = splitDegreesIn(table)) {
        const auto [x, y] = addPlaceColumns(table, "longitude", "latitude", split->places);
        source.remarks
            << QString("The columns %1 and %2 were worked out from %3.").arg(x, y, listed(split->columns));
        if (!hasPlane)
            source.geometry = LayerGeometry{x, y, true};
    }
    const auto wkt = std::ranges::find_if(
        table.columns, [](const Column& column) { return parseWktPoint(firstValueOf(column)).has_value(); });
    if (wkt != table.columns.end() && !source.geometry && (pairs.empty() || !pairs.front().isStandard))
        addWktPoints(source, Column(*wkt));
    else if (hasPlane && std::ranges::count(coordinatePairsIn(table), CoordinatePair::Kind::LonLat,
                                            &CoordinatePair::kind) == 0)
        addDegreesOfZones(source, pairs.front());
}

} // namespace sympatry
