#include "model/data/coordinates.h"

#include "model/data/column_guess.h"
#include "model/data/numbers.h"
#include "model/messages.h"

#include <QRegularExpression>

namespace sympatry {
namespace {

std::string_view firstValue(const Column& column) {
    for (std::size_t row = 0; row < column.size(); ++row)
        if (!isMissing(column.at(row)))
            return column.at(row);
    return {};
}

} // namespace

std::optional<Angle> parseAngle(std::string_view text) {
    if (text.size() > 60 || text.find_first_of("0123456789") == std::string_view::npos)
        return std::nullopt;
    static const QRegularExpression form(
        R"(^([NSEW])?\s*([-−+])?(\d{1,3}(?:[.,]\d+)?)(?:\s*([°º˚d:])\s*|\s+|(?=[NSEW]?$))(?:(\d\d?(?:[.,]\d+)?)(?:\s*['′’m:]\s*|\s+|(?=[NSEW]?$)))?(?:(\d\d?(?:[.,]\d+)?)\s*(?:["″”s]|'')?)?\s*([NSEW])?$)");
    const auto match = form.match(toQString(text));
    const QString side = match.captured(1) + match.captured(7);
    const auto part = [&](int group) { return match.captured(group).replace(',', '.').toDouble(); };
    // Without a side or a degree sign it could as well be a time of day.
    const bool isMarked = !side.isEmpty() || (match.hasCaptured(4) && match.captured(4) != ":");
    const bool hasEarlyFraction = (match.hasCaptured(5) && part(3) != std::floor(part(3))) ||
                                  (match.hasCaptured(6) && part(5) != std::floor(part(5)));
    if (!match.hasMatch() || !isMarked || side.size() > 1 || (!side.isEmpty() && match.hasCaptured(2)) ||
        hasEarlyFraction || part(5) >= 60 || part(6) > 60)
        return std::nullopt;
    const bool isNegative = side == "S" || side == "W" || (match.hasCaptured(2) && match.captured(2) != "+");
    return Angle{(isNegative ? -1 : 1) * (part(3) + part(5) / 60 + part(6) / 3600),
                 side.isEmpty() ? '\0' : side.front().toLatin1()};
}

std::optional<Point> parseWktPoint(std::string_view text) {
    if (text.size() > 200 || !text.ends_with(')'))
        return std::nullopt;
    static const QRegularExpression form(R"(^(?:SRID=\d+;)?POINT\s*Z?M?\s*\(\s*(\S+)\s+([^\s)]+)[^()]*\)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto match = form.match(toQString(text));
    const auto x = parseNumber(match.captured(1).toStdString());
    const auto y = parseNumber(match.captured(2).toStdString());
    return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

void addWktCoordinates(Table& table) {
    const auto found = std::ranges::find_if(
        table.columns, [](const Column& column) { return parseWktPoint(firstValue(column)).has_value(); });
    if (found == table.columns.end() || namesCoordinates(table.columnNames()))
        return;
    Column xs("point x");
    Column ys("point y");
    for (std::size_t row = 0; row < found->size(); ++row) {
        const std::string_view cell = found->at(row);
        const std::optional<Point> point = parseWktPoint(cell);
        if (!point && !isMissing(cell) && !cell.ends_with("EMPTY"))
            refuse(QString("%1: %2 in column %3 is not a point. Keep only rows such as POINT (3 4).")
                       .arg(table.locate(row), inQuotes(toQString(cell)), inQuotes(found->name())));
        xs.append(point ? exactText(point->x).toStdString() : "");
        ys.append(point ? exactText(point->y).toStdString() : "");
    }
    table.columns.push_back(std::move(xs));
    table.columns.push_back(std::move(ys));
}

bool holdsAngles(const Column& column) {
    return parseAngle(firstValue(column)).has_value();
}

std::vector<std::optional<double>> readCoordinates(const Table& table, const QString& column, Axis axis) {
    const Column& cells = table.column(column);
    if (!holdsAngles(cells))
        return readNumbers(table, cells);
    std::vector<std::optional<double>> degrees(cells.size());
    for (std::size_t row = 0; row < cells.size(); ++row) {
        if (isMissing(cells.at(row)))
            continue;
        const std::optional<Angle> angle = parseAngle(cells.at(row));
        const auto where = [&] {
            return QString("%1: %2 in column %3")
                .arg(table.locate(row), inQuotes(toQString(cells.at(row))), inQuotes(cells.name()));
        };
        if (!angle)
            refuse(where() + " is not an angle like those above it. Write it as 52°13'05\"N, or write the "
                             "whole column in decimal degrees.");
        if (angle->side != 0 && (angle->side == 'N' || angle->side == 'S') != (axis == Axis::Y))
            refuse(where() + " is on the wrong axis. Longitude (E or W) is x, and latitude (N or S) is y.",
                   "--x and --y");
        degrees[row] = angle->degrees;
    }
    return degrees;
}

// A plot's own coordinates start near 0. A site on the globe is small and far from 0, or is far to the west.
bool looksLikeDegrees(const Box& bounds) {
    if (bounds.low.x < -180 || bounds.high.x > 180 || bounds.low.y < -90 || bounds.high.y > 90)
        return false;
    const auto gap = [](double low, double high) { return std::max({low, -high, 0.0}); };
    const double size = std::max(bounds.width(), bounds.height());
    const bool isWhole =
        bounds.low.x == std::round(bounds.low.x) && bounds.high.y == std::round(bounds.high.y);
    const double farthest = std::max(gap(bounds.low.x, bounds.high.x), gap(bounds.low.y, bounds.high.y));
    return !isWhole && size > 0 && ((farthest > 3 && farthest > 2 * size) || bounds.high.x < -30);
}

} // namespace sympatry
