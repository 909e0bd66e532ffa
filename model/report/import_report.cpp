#include "model/report/import_report.h"

#include "model/messages.h"
#include "model/report/format.h"

namespace sympatry {
namespace {

QString placesOf(const Table& table, const std::vector<std::uint32_t>& rows) {
    constexpr std::size_t most = 50;
    QStringList places;
    for (const std::uint32_t row : std::span(rows).first(std::min(rows.size(), most)))
        places << (table.origins.empty() ? QString::number(table.places[row]) : table.locate(row));
    return (table.origins.empty() ? table.placeName + " " : "") + places.join(", ") +
           (rows.size() > most ? " and more" : "");
}

} // namespace

ImportReport importReport(const DataSet& data, const StudySettings& settings) {
    ImportReport report{data.units ? 0 : data.pattern.size() - Spots(data.pattern.points).size()};
    std::vector<std::uint32_t> outside;
    for (std::size_t i = 0; settings.window && i < data.pattern.size(); ++i) {
        if (const Point point = data.pattern.points[i]; !settings.window->contains(point)) {
            outside.push_back(data.rows[i]);
            report.farthestOutside =
                std::max(report.farthestOutside, settings.window->outline().distanceToBoundary(point));
        }
    }
    std::ranges::sort(outside);
    report.outside = outside.size();

    const ColumnChoice& columns = data.columns;
    QStringList lines{QString("%1: %2 from %3.")
                          .arg(data.fileName(), data.countOf(data.pattern.size()),
                               counted(data.table().rowCount(), "row"))};
    if (!data.units)
        lines << QString("Coordinates from %1 and %2%3; %4 from %5.")
                     .arg(*columns.x, *columns.y, *columns.lonLat ? ", in degrees" : "",
                          counted(data.pattern.classCount, "class", "classes"),
                          columns.label->isEmpty() ? "no column" : *columns.label);
    for (const SkippedRows& each : data.skips)
        lines << QString("Skipped %1 %2: %3.")
                     .arg(counted(each.rows.size(), "row"), each.reason, placesOf(data.table(), each.rows));
    if (data.skips.empty())
        lines << "No row was skipped.";
    if (!data.units)
        lines << (report.coincident == 0
                      ? "No two points share a spot."
                      : counted(report.coincident, "point is", "points are") +
                            " on a spot already taken. They count as neighbours at distance 0.");
    if (!outside.empty())
        lines << QString("%1 outside the window, by up to %2, and %3: %4.")
                     .arg(counted(outside.size(), "point lies", "points lie"),
                          withUnit(significant(report.farthestOutside), data.frame.unit),
                          settings.clip ? "clipping leaves them out" : "must be clipped",
                          placesOf(data.table(), outside));
    for (const QString& warning : data.warnings)
        if (!warning.startsWith("Skipped"))
            lines << warning;
    report.text = lines.join('\n');
    return report;
}

} // namespace sympatry
