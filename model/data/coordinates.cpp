#include "model/data/coordinates.h"

#include "model/messages.h"

#include <QRegularExpression>

namespace sympatry {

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

std::optional<WktPoint> parseWktPoint(std::string_view text) {
    if (text.size() > 200 || !text.ends_with(')'))
        return std::nullopt;
    static const QRegularExpression form(
        R"(^(?:SRID=(\d+);\s*)?POINT\s*Z?M?\s*\(\s*(\S+)\s+([^\s)]+)[^()]*\)$)",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = form.match(toQString(text));
    const auto x = parseNumber(match.captured(2).toStdString());
    const auto y = parseNumber(match.captured(3).toStdString());
    return x && y ? std::optional(WktPoint{{*x, *y}, match.captured(1).toInt()}) : std::nullopt;
}

bool holdsAngles(const Column& column) {
    return parseAngle(firstValueOf(column)).has_value();
}

Numbers readAngles(const Table& table, const Column& cells, Axis axis, const RowMask& lenient) {
    Numbers degrees(cells.size());
    for (std::size_t row = 0; row < cells.size(); ++row) {
        const std::optional<Angle> angle = parseAngle(cells.at(row));
        if (isMissing(cells.at(row)) || (!angle && lenient[row]))
            continue;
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

} // namespace sympatry
