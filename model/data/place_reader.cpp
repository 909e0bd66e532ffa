#include "model/data/place_reader.h"

#include "model/data/column_names.h"
#include "model/data/coordinates.h"
#include "model/data/summary_rows.h"
#include "model/messages.h"

#include <numbers>

namespace sympatry {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

/// Whether the column has a number that can only be one with commas between its thousands.
bool groupsWithCommas(const Column& column) {
    const std::string_view cell = firstValueOf(column);
    return cell.find(',') != std::string_view::npos && parseNumber(cell) &&
           !parseNumber(cell, DecimalMark::Comma);
}

} // namespace

PlaceReader::PlaceReader(const Table& table, const ColumnChoice& columns) : m_isPolar(columns.isPolar) {
    const Column& x = table.column(*columns.x);
    const Column& y = table.column(*columns.y);
    std::optional<DecimalMark> mark = columns.decimalMark;
    if (!mark && !*columns.lonLat)
        mark = sharedMark(x, y, !columns.asWritten);
    const RowMask summaries = summaryRowsOf(table);
    m_xs = holdsAngles(x) ? readAngles(table, x, Axis::X, summaries) : readNumbers(table, x, mark, summaries);
    m_ys = holdsAngles(y) ? readAngles(table, y, Axis::Y, summaries) : readNumbers(table, y, mark, summaries);

    const QString xUnit = unitOf(table, x.name());
    const QString yUnit = unitOf(table, y.name());
    if (m_isPolar || *columns.lonLat || !metresIn(xUnit) || !metresIn(yUnit) ||
        metresIn(xUnit) == metresIn(yUnit))
        return;
    if (!columns.asWritten)
        m_yFactor = *metresIn(yUnit) / *metresIn(xUnit);
    m_warnings << QString("The units differ: %1 is in %2 and %3 in %4. %5")
                      .arg(inQuotes(x.name()), xUnit, inQuotes(y.name()), yUnit,
                           columns.asWritten ? "They are taken as written, so the map is stretched."
                                             : QString("Both were read in %1.").arg(xUnit));
}

// An easting of 512.067 does not show its mark, but the northing of 5.712.424 beside it does.
std::optional<DecimalMark> PlaceReader::sharedMark(const Column& x, const Column& y, bool corrects) {
    for (const auto& [unclear, other] : {std::pair(&x, &y), {&y, &x}}) {
        const MarkEvidence own = markEvidenceIn(*unclear);
        const bool hasDots = own.unclearPoint && markEvidenceIn(*other).shown == DecimalMark::Comma;
        if (own.shown || !(hasDots || (own.unclearComma && groupsWithCommas(*other))))
            continue;
        m_warnings << QString("The %1 in column %2 %3 as marks between thousands, to judge by %4.")
                          .arg(hasDots ? "dots" : "commas", inQuotes(unclear->name()),
                               corrects ? "were read" : "are taken as written, but are meant",
                               inQuotes(other->name()));
        if (corrects)
            return hasDots ? DecimalMark::Comma : DecimalMark::Point;
    }
    return std::nullopt;
}

std::optional<Point> PlaceReader::cellsAt(std::size_t row) const {
    return m_xs[row] && m_ys[row] ? std::optional(Point{*m_xs[row], *m_ys[row]}) : std::nullopt;
}

Point PlaceReader::placeOf(Point cells) const {
    if (!m_isPolar)
        return {cells.x, cells.y * m_yFactor};
    const double azimuth = std::fmod(cells.y + 360, 360) * radiansPerDegree;
    return Point{std::sin(azimuth), std::cos(azimuth)} * cells.x;
}

Point PlaceReader::cellsOf(Point place) const {
    if (!m_isPolar)
        return {place.x, place.y / m_yFactor};
    return {length(place), std::fmod(std::atan2(place.x, place.y) / radiansPerDegree + 360, 360)};
}

} // namespace sympatry
