#include "model/data/utm_zones.h"

#include "model/data/column_names.h"
#include "model/data/numbers.h"
#include "model/messages.h"

#include <QRegularExpression>

#include <set>
#include <unordered_map>

namespace sympatry {
namespace {

constexpr int firstNorthernCode = 32600;
constexpr int firstSouthernCode = 32700;

/// The rows that have one value in the column.
struct Zone {
    /// A zone from 1 to 60, or an EPSG code.
    int number = 0;
    /// A band of latitude, N or S, "north" or "south", or nothing.
    QString side;
    /// Those of its first row.
    double easting = 0;
    double northing = 0;

    bool isCode() const { return number > 60; }
};

using Zones = std::unordered_map<std::string_view, Zone>;

double numberOrZero(std::string_view cell) {
    return parseNumber(cell).value_or(parseNumber(cell, DecimalMark::Comma).value_or(0));
}

/// Empty unless every value is a zone or a code, beside coordinates that fit it.
Zones zonesIn(const Column& column, const Column& xs, const Column& ys, const Column* sides) {
    static const QRegularExpression form(
        R"(^(?:epsg:?\s*)?(\d{4,6})$|^(?:utm)?\s*(?:zone)?\s*(\d\d?)\s*(north|south|[c-x])?$)");
    Zones zones;
    for (std::size_t row = 0; row < column.size(); ++row) {
        if (isMissing(column.at(row)) || isMissing(xs.at(row)) || zones.contains(column.at(row)))
            continue;
        const auto match = form.match(toQString(column.at(row)).toLower());
        Zone zone{(match.captured(1) + match.captured(2)).toInt(), match.captured(3),
                  numberOrZero(xs.at(row)), numberOrZero(ys.at(row))};
        if (zone.side.isEmpty() && sides)
            zone.side = toQString(sides->at(row)).toLower();
        const bool fitsCode = match.hasCaptured(1) && stemIs(stemOf(column.name()), ".*(epsg|srid|crs).*");
        const bool fitsZone =
            zone.number >= 1 && zone.number <= 60 && zone.easting > 1e5 && zone.easting < 9e5;
        if (!fitsCode && !fitsZone)
            return {};
        zones[column.at(row)] = zone;
    }
    return zones;
}

/// A plain "zone" of bare numbers may be one of vegetation. UTM zones meet where their eastings jump.
bool areOfTheGrid(const Column& column, const Zones& zones) {
    const auto [west, east] =
        std::ranges::minmax_element(zones, {}, [](const auto& entry) { return entry.second.easting; });
    return stemOf(column.name()) != "zone" || east->second.easting - west->second.easting > 1e5 ||
           std::ranges::none_of(zones, [](const auto& entry) { return entry.second.side.isEmpty(); });
}

/// S is the south, but also the band from 32° to 40° N.
int systemOf(const Zone& zone, const Zones& all) {
    if (zone.isCode())
        return zone.number;
    if (zone.side.isEmpty())
        return -zone.number;
    bool isSouth = zone.side == "south" || zone.side < "n";
    if (zone.side == "s") {
        const auto any = [&](auto test) {
            return std::ranges::any_of(all, [&](const auto& entry) { return test(entry.second); });
        };
        isSouth = any([](const Zone& each) {
            return each.side == "n" ||
                   (each.side == "s" && (each.northing < 3.53e6 || each.northing > 4.44e6));
        });
        // At such northings the south has land only in these zones, in Patagonia.
        if (!isSouth &&
            !any([](const Zone& each) { return each.side != "s" || each.number < 18 || each.number > 21; }))
            return -zone.number;
    }
    return (isSouth ? firstSouthernCode : firstNorthernCode) + zone.number;
}

} // namespace

bool MixedZones::areMixedAmong(const RowMask& rows) const {
    std::set<int> used;
    for (std::size_t row = 0; row < systems.size() && used.size() < 2; ++row)
        if (rows[row] && systems[row] != 0)
            used.insert(systems[row]);
    return used.size() > 1;
}

QString MixedZones::description() const {
    return QString(
               "Column %1 has more than one UTM zone or coordinate system, so its rows are not on one map.")
        .arg(inQuotes(column));
}

std::optional<MixedZones> mixedZonesIn(const Table& table, const QString& x, const QString& y) {
    const auto sides = columnsNamed(table, "(utm)?(hemisphere|band|zoneletter|latitudeband)");
    for (const Column* column :
         columnsNamed(table, "(utm|grid)?(zone|zona|huso|fuso)(number|no|utm)?|utm|epsg(code)?|srid|crs")) {
        const Zones zones =
            zonesIn(*column, table.column(x), table.column(y), sides.empty() ? nullptr : sides.front());
        if (zones.size() < 2 || zones.size() > 2000 || !areOfTheGrid(*column, zones))
            continue;
        std::unordered_map<std::string_view, int> systemByValue;
        for (const auto& [value, zone] : zones)
            systemByValue[value] = systemOf(zone, zones);
        MixedZones mixed{column->name()};
        for (std::size_t row = 0; row < column->size(); ++row) {
            const auto found = systemByValue.find(column->at(row));
            mixed.systems.push_back(found == systemByValue.end() ? 0 : found->second);
        }
        if (mixed.areMixedAmong(RowMask(column->size(), true)))
            return mixed;
    }
    return std::nullopt;
}

} // namespace sympatry
