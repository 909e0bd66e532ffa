#include "model/data/column_guess.h"

#include "model/data/class_guess.h"
#include "model/data/column_names.h"
#include "model/data/coordinate_pairs.h"
#include "model/data/coordinates.h"
#include "model/data/reading_concerns.h"
#include "model/data/utm_zones.h"
#include "model/messages.h"

namespace sympatry {
namespace {

using Kind = CoordinatePair::Kind;

/// Only where there is no doubt about which two they are.
std::optional<CoordinatePair> unheadedPair(const Table& table) {
    QStringList numeric;
    for (const Column& column : table.columns)
        if (isNumeric(column))
            numeric << column.name();
    return numeric.size() == 2 ? std::optional(CoordinatePair{numeric[0], numeric[1]}) : std::nullopt;
}

/// Degrees go first where the eastings are of several zones.
QStringList preferOneMap(const Table& table, const ColumnChoice& choice, std::vector<CoordinatePair>& pairs) {
    const auto degrees = std::ranges::find(pairs, Kind::LonLat, &CoordinatePair::kind);
    if (degrees == pairs.end() || pairs.front().kind != Kind::Plane || choice.lonLat == false)
        return {};
    const auto zones = mixedZonesIn(table, pairs.front().x, pairs.front().y);
    if (!zones || !zones->areMixedAmong(rowsMeeting(choice.wantedRows(), table)))
        return {};
    pairs = {*degrees};
    return {zones->description() +
            QString(" The coordinates were taken from %1 and %2.").arg(pairs[0].x, pairs[0].y)};
}

QStringList rivalWarning(const Table& table, const std::vector<CoordinatePair>& pairs) {
    const CoordinatePair& taken = pairs.front();
    QStringList rivals;
    for (const CoordinatePair& pair : pairs)
        for (const QString& name : {pair.x, pair.y})
            rivals << name;
    for (const QString& name : {taken.x, taken.y})
        if (const Column* repeated = table.find(name + " (2)"))
            rivals << repeated->name();
    rivals.removeDuplicates();
    rivals.remove(0, 2);
    // Those of a census that was joined are no rivals.
    rivals.removeIf(
        [&](const QString& name) { return name == taken.x + ".later" || name == taken.y + ".later"; });
    if (rivals.isEmpty())
        return {};
    return {QString("The coordinates were taken from %1 and %2. The file also has %3.")
                .arg(taken.x, taken.y, listed(rivals, 6))};
}

void guessCoordinates(const Source& source, ColumnGuess& guess) {
    const Table& table = source.table;
    ColumnChoice& choice = guess.choice;
    std::vector<CoordinatePair> pairs = coordinatePairsIn(table);
    if (choice.isPolar || choice.x || choice.y)
        std::erase_if(
            pairs, [&](const CoordinatePair& pair) { return (pair.kind == Kind::Polar) != choice.isPolar; });
    if (source.geometry && !choice.isPolar) {
        pairs = {{source.geometry->xColumn, source.geometry->yColumn}};
    } else if (const auto numbers = table.hasHeader || !pairs.empty() ? std::nullopt : unheadedPair(table)) {
        pairs = {*numbers};
        guess.warnings.add(
            concerns::guessedCoordinates,
            QString("The file has no header row. Its numbers, %1 and %2, were taken as x and y.")
                .arg(numbers->x, numbers->y));
    }
    if (pairs.empty())
        return;
    guess.warnings += {concerns::guessedCoordinates, preferOneMap(table, choice, pairs)};
    if (!choice.x && !choice.y)
        guess.warnings += {concerns::guessedCoordinates, rivalWarning(table, pairs)};
    if (!choice.x && isRowNumbers(table.column(pairs.front().x)))
        guess.warnings.add(
            concerns::guessedCoordinates,
            QString("Column %1 was taken as x, but holds 1, 2, 3 and so on, as row numbers do. "
                    "Check that it is a coordinate.")
                .arg(inQuotes(pairs.front().x)));
    choice.x = choice.x.value_or(pairs.front().x);
    choice.y = choice.y.value_or(pairs.front().y);
    choice.isPolar = pairs.front().kind == Kind::Polar;
}

/// As a column of WKT points may, or x and y beside longitude and latitude.
bool repeatsDegrees(const Table& table, const Column& x, const Column& y) {
    const auto agree = [](const Column& one, const Column& other) {
        const std::optional<double> first = parseNumber(firstValueOf(one));
        const std::optional<double> second = parseNumber(firstValueOf(other));
        return first && second && *first != 0 && std::abs(*first - *second) < 1e-4;
    };
    return std::ranges::any_of(pairsNamed(table.columnNames()), [&](const CoordinatePair& pair) {
        return pair.kind == Kind::LonLat && agree(x, table.column(pair.x)) && agree(y, table.column(pair.y));
    });
}

} // namespace

UnitGuess guessUnits(const Source& source, const QString& x, const QString& y) {
    if (const auto& geometry = source.geometry) {
        if (x == geometry->xColumn && y == geometry->yColumn)
            return {geometry->lonLat, geometry->unit};
        if (geometry->original && x == geometry->original->xColumn && y == geometry->original->yColumn)
            return {false, geometry->original->unit};
    }
    const Table& table = source.table;
    const Column* xs = table.find(x);
    const Column* ys = table.find(y);
    const QString unit = unitOf(table, x);
    const bool lonLat = unit == degreeUnit || namesLonLat(x, y) || namesLonLat(y, x) ||
                        (xs && holdsAngles(*xs)) || (xs && ys && repeatsDegrees(table, *xs, *ys));
    return {lonLat, unit == degreeUnit ? QString() : unit};
}

ColumnGuess guessColumns(const Source& source, ColumnChoice choice) {
    ColumnGuess guess{.choice = std::move(choice)};
    ColumnChoice& made = guess.choice;
    for (auto* name : {&made.x, &made.y, &made.label, &made.size})
        if (*name && !(*name)->isEmpty())
            *name = source.table.column(**name).name();
    // The file's own coordinates stand for the converted ones, unless they are said not to be degrees.
    if (const auto& geometry = source.geometry; geometry && geometry->original && made.lonLat != false &&
                                                made.x == geometry->original->xColumn &&
                                                made.y == geometry->original->yColumn)
        made.x = made.y = std::nullopt;
    made.plot = made.plot.spelledAsIn(source.table);
    made.onePer.columns = made.onePer.columns.spelledAsIn(source.table);
    if (!made.x || !made.y)
        guessCoordinates(source, guess);
    // KML is read as one table, with a column of folders.
    if (!made.label && source.options.allLayers && source.table.origins.empty() &&
        source.table.find("folder"))
        made.label = "folder";
    if (!made.label)
        guess.warnings += {concerns::guessedClasses, guessClasses(source.table, made)};

    const QString x = made.x.value_or("");
    const QString y = made.y.value_or("");
    if (made.isPolar && made.lonLat == true)
        refuse("Distances and azimuths give places in a plot, not longitude and latitude. Choose one or the "
               "other.",
               "--lonlat and --distance");
    if (made.lonLat != false && namesLonLat(y, x))
        refuse(QString("%1 is given as x and %2 as y. Longitude is x and latitude is y: swap them.")
                   .arg(inQuotes(x), inQuotes(y)),
               "--x and --y");
    const UnitGuess units = guessUnits(source, x, y);
    made.lonLat = made.lonLat.value_or(units.lonLat && !made.isPolar);
    made.unit = made.unit.value_or(units.unit);
    return guess;
}

bool hasPlaces(const Source& source) {
    const Table& table = source.table;
    return source.geometry || !coordinatePairsIn(table).empty() || (!table.hasHeader && unheadedPair(table));
}

} // namespace sympatry
