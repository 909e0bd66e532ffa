#include "model/data/split_degrees.h"

#include "model/data/column_names.h"
#include "model/data/numbers.h"
#include "model/messages.h"

#include <QRegularExpression>

namespace sympatry {
namespace {

struct AxisWords {
    const char* name;
    /// Of a column of hemispheres that does not name the axis.
    const char* sideColumn;
    const char* sides;
    char negativeSide;
};

constexpr AxisWords longitude{"longitude|long|lon|lng", "ew|eorw|eastwest|we", "e|w|east|west", 'w'};
constexpr AxisWords latitude{"latitude|lat", "ns|nors|northsouth", "n|s|north|south", 's'};

struct Parts {
    const Column* degrees = nullptr;
    const Column* minutes = nullptr;
    const Column* seconds = nullptr;
    const Column* side = nullptr;
    /// "lat_min" is a minimum beside "lat_max".
    bool hasMaximum = false;
};

/// The letters of a name, with its unit: the m of lat_m is minutes.
QString lettersOf(const Column& column) {
    QString letters = column.name().toLower();
    letters.removeIf([](QChar character) { return !character.isLetter(); });
    return letters;
}

bool holdsSides(const Column& column, const AxisWords& words) {
    const QStringList values = distinctValuesOf(column, 9);
    return !values.isEmpty() && std::ranges::all_of(values, [&](const QString& value) {
        return stemIs(value.toLower(), words.sides);
    });
}

bool isWhole(const Column& column) {
    return std::ranges::all_of(distinctValuesOf(column, 400), [](const QString& value) {
        const std::optional<double> number = parseNumber(value.toStdString());
        return number && *number == std::floor(*number);
    });
}

void assign(Parts& parts, const Column& column, const QString& role, const AxisWords& words) {
    if (holdsSides(column, words))
        parts.side = &column;
    else if (role.endsWith("max"))
        parts.hasMaximum = true;
    else if (!isNumeric(column))
        return;
    else if (stemIs(role, ".*(min|mins|minutes?)|m"))
        parts.minutes = &column;
    else if (stemIs(role, ".*(sec|secs|seconds?)|s"))
        parts.seconds = &column;
    else if (stemIs(role, ".*(deg|degs|degrees?)|d") ? !parts.degrees || isWhole(column) : !parts.degrees)
        parts.degrees = &column;
}

Parts partsOf(const Table& table, const AxisWords& words) {
    const QRegularExpression axis(QString("^(.*?)(?:%1)(.*)$").arg(words.name));
    constexpr const char* roles =
        "(deg|degs|degrees?|d|min|mins|minutes?|m|sec|secs|seconds?|s|max|dd|dec|decimal|"
        "hem|hemi|hemisphere|h|dir|direction|ref|side|ns|ew)?";
    constexpr const char* prefixes = "(site|plot|gps|station|start|sample|location|decimal|dec)?";
    Parts parts;
    // In "Lat, Min, Sec, Hemisphere" the later ones belong to the axis that was named last.
    bool follows = false;
    for (const Column& column : table.columns) {
        const QString letters = lettersOf(column);
        const auto match = axis.match(letters);
        const bool hasRoleLast = stemIs(match.captured(1), prefixes) && stemIs(match.captured(2), roles);
        const bool hasRoleFirst = match.captured(2).isEmpty() && stemIs(match.captured(1), roles);
        const bool names = match.hasMatch() && (hasRoleLast || hasRoleFirst);
        const bool continues =
            follows && stemIs(letters, "min|minutes?|sec|seconds?|hem|hemi|hemisphere|dir|direction");
        if (names)
            assign(parts, column, match.captured(hasRoleLast ? 2 : 1), words);
        else if (continues || (stemIs(letters, words.sideColumn) && holdsSides(column, words)))
            assign(parts, column, letters, words);
        else if (letters == "hemisphere" && holdsSides(column, words))
            parts.side = &column;
        follows = names || continues;
    }
    if (parts.hasMaximum || (parts.degrees && !isWhole(*parts.degrees)) || !parts.minutes)
        parts.minutes = parts.seconds = nullptr;
    return parts;
}

Numbers degreesFrom(const Table& table, const Parts& parts, const AxisWords& words) {
    const auto numbersOf = [&](const Column* column) {
        return column ? readNumbers(table, *column) : Numbers(table.rowCount());
    };
    Numbers degrees = numbersOf(parts.degrees);
    const Numbers minutes = numbersOf(parts.minutes);
    const Numbers seconds = numbersOf(parts.seconds);
    for (std::size_t row = 0; row < degrees.size(); ++row) {
        // Degrees alone would misplace the point by up to 111 km.
        if ((parts.minutes && !minutes[row]) || (parts.side && isMissing(parts.side->at(row))))
            degrees[row].reset();
        if (!degrees[row] || std::abs(*degrees[row]) > 360)
            continue;
        const double minute = minutes[row].value_or(0);
        const double second = seconds[row].value_or(0);
        if (std::max(std::abs(minute), std::abs(second)) > 60)
            refuse(QString("%1: the minutes or seconds beside %2 are above 60. Correct them, or write "
                           "decimal degrees.")
                       .arg(table.locate(row), inQuotes(parts.degrees->name())));
        const bool isNegative =
            std::signbit(*degrees[row]) || minute < 0 ||
            (parts.side && std::tolower(parts.side->at(row).front()) == words.negativeSide);
        degrees[row] = (isNegative ? -1 : 1) *
                       (std::abs(*degrees[row]) + std::abs(minute) / 60 + std::abs(second) / 3600);
    }
    return degrees;
}

} // namespace

std::optional<SplitDegrees> splitDegreesIn(const Table& table) {
    const Parts x = partsOf(table, longitude);
    const Parts y = partsOf(table, latitude);
    if (!x.degrees || !y.degrees || !((x.minutes && y.minutes) || x.side || y.side))
        return std::nullopt;
    SplitDegrees split;
    for (const Column* column :
         {x.degrees, x.minutes, x.seconds, x.side, y.degrees, y.minutes, y.seconds, y.side})
        if (column)
            split.columns << column->name();
    std::ranges::transform(degreesFrom(table, x, longitude), degreesFrom(table, y, latitude),
                           std::back_inserter(split.places),
                           [](std::optional<double> east, std::optional<double> north) {
                               return east && north ? std::optional(Point{*east, *north}) : std::nullopt;
                           });
    return split;
}

} // namespace sympatry
