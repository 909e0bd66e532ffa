#include "model/report/import_report.h"

#include "model/data/reading_concerns.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/scope.h"
#include "model/work_monitor.h"

namespace sympatry {
namespace {

QString placesOf(const Table& table, const std::vector<std::uint32_t>& rows) {
    constexpr std::size_t most = 50;
    std::vector<std::uint32_t> places;
    QStringList located;
    for (const std::uint32_t row : std::span(rows).first(std::min(rows.size(), most + 1))) {
        places.push_back(table.places[row]);
        located << table.locate(row);
    }
    if (table.origins.empty())
        return table.placesText(places);
    return located.mid(0, most).join("; ") + (rows.size() > most ? " and more" : "");
}

std::size_t rowsIn(std::span<const SkippedRows> lists) {
    std::size_t count = 0;
    for (const SkippedRows& each : lists)
        count += each.rows.size();
    return count;
}

std::size_t rowsUsed(const DataSet& data) {
    return static_cast<std::size_t>(
        std::ranges::count(data.rowsWhere([](std::size_t) { return true; }), true));
}

QString rowsLine(const DataSet& data) {
    const QString all = QString("%1: %2 from ").arg(data.fileName(), data.countOf(data.pattern.size()));
    if (data.skips.empty() && data.omissions.empty())
        return all + counted(data.table().rowCount(), "row") + ".";
    QStringList others;
    if (!data.skips.empty())
        others << countText(rowsIn(data.skips)) + " skipped";
    if (!data.omissions.empty())
        others << countText(rowsIn(data.omissions)) + " left out";
    return all + QString("%1 of its %2, with %3.")
                     .arg(countText(rowsUsed(data)), counted(data.table().rowCount(), "row"), listed(others));
}

QString columnsLine(const DataSet& data) {
    const ColumnChoice& columns = data.columns;
    QString classes = "no class column";
    if (!columns.label->isEmpty())
        classes = counted(data.pattern.classCount, "class", "classes") + " from " + *columns.label;
    if (!columns.secondLabel.isEmpty())
        classes += " and " + columns.secondLabel;
    QString how;
    if (*columns.lonLat)
        how = ", in degrees";
    if (columns.isPolar)
        how = ", as distance from 0, 0 and degrees clockwise from north";
    if (columns.decimalMark == DecimalMark::Comma)
        how += ", with commas for decimals and dots between thousands";
    return QString("Coordinates from %1 and %2%3; %4.").arg(*columns.x, *columns.y, how, classes);
}

/// The window that each point is held to.
class PointWindows {
public:
    PointWindows(const DataSet& data, const ScopeSettings& settings)
        : m_data(data),
          m_windows(data.plots.isEmpty() ? std::vector{settings.window} : plotWindowsOf(data, settings)) {}

    /// Null for none.
    const Window* of(std::size_t point) const { return m_windows[m_data.plots.of(m_data.rows[point])].get(); }
    bool excludes(std::size_t point) const {
        return of(point) && !of(point)->contains(m_data.pattern.points[point]);
    }

private:
    const DataSet& m_data;
    std::vector<std::shared_ptr<const Window>> m_windows;
};

} // namespace

ImportReport importReport(const DataSet& data, const ScopeSettings& settings) {
    ImportReport report{data.units ? 0 : coincidentPoints(data, data.pattern.points, data.rows)};
    std::vector<std::uint32_t> outside;
    const PointWindows windows(data, settings);
    for (std::size_t i = 0; i < data.pattern.size(); ++i) {
        if (const Point point = data.pattern.points[i]; windows.excludes(i)) {
            outside.push_back(data.rows[i]);
            report.farthestOutside =
                std::max(report.farthestOutside, windows.of(i)->outline().distanceToBoundary(point));
        }
    }
    std::ranges::sort(outside);
    report.outside = outside.size();

    QStringList lines{rowsLine(data)};
    if (const Source& source = *data.source; source.layers.size() > 1 && !source.options.allLayers)
        lines << QString("Read %1, of %2.").arg(inQuotes(source.layer), listed(source.layers, 8));
    if (!data.units)
        lines << columnsLine(data);
    if (!data.plots.isEmpty())
        lines << QString("%1 from %2.")
                     .arg(counted(data.plots.bounds.size(), "plot"), listed(data.columns.plot.names()));
    for (const SkippedRows& each : data.skips)
        lines << QString("Skipped %1 %2: %3.")
                     .arg(counted(each.rows.size(), "row"), each.reason, placesOf(data.table(), each.rows));
    if (data.skips.empty() && data.omissions.empty())
        lines << "No row was skipped.";
    for (const SkippedRows& each : data.omissions)
        lines << QString("Left out %1 %2.").arg(counted(each.rows.size(), "row"), each.reason);
    lines << data.source->remarks;
    for (const HabitatLayer& layer : data.habitat)
        lines << QString("Layer %1: %2.").arg(inQuotes(layer.name()), layer.origin);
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
    if (const PointTally tally = tallyOf(data, settings);
        tally.analysed < data.pattern.size() && (settings.clip || tally.outside == 0))
        lines
            << QString(
                   "Analysed: %1. Not analysed: %2 in classes%4 that are switched off, inside the window or "
                   "not, and %3 of the other classes outside the window.")
                   .arg(data.countOf(tally.analysed), countText(tally.switchedOff), countText(tally.outside),
                        data.plots.isEmpty() ? "" : " or plots");
    for (const Caution& warning : data.warnings.all())
        if (warning.concern != concerns::skippedRows)
            lines << warning.text;
    report.text = lines.join('\n');
    return report;
}

PointTally tallyOf(const DataSet& data, const ScopeSettings& settings) {
    PointTally tally{.classSizes = std::vector<std::size_t>(data.classSizes.size())};
    const PointWindows windows(data, settings);
    const qsizetype onlyPlot = data.plots.names.indexOf(settings.onlyPlot);
    std::vector<bool> isOn;
    for (const QString& name : data.classNames)
        isOn.push_back(!settings.classes || settings.classes->contains(name));
    for (std::size_t i = 0; i < data.pattern.size(); ++i) {
        reportProgress(i, data.pattern.size());
        const Label label = data.pattern.labels[i];
        if (onlyPlot >= 0 && data.plots.of(data.rows[i]) != onlyPlot) {
            ++tally.switchedOff;
            continue;
        }
        const bool isInside = !windows.excludes(i);
        tally.classSizes[label] += isInside ? 1 : 0;
        if (!isOn[label])
            ++tally.switchedOff;
        else
            ++(isInside ? tally.analysed : tally.outside);
    }
    return tally;
}

TextTable unusedRowsTable(const DataSet& data) {
    const Table& table = data.table();
    TextTable unused{QStringList{"place", "reason"} + table.columnNames()};
    for (const auto* lists : {&data.skips, &data.omissions}) {
        for (const SkippedRows& each : *lists) {
            for (const std::uint32_t row : each.rows) {
                unused << QStringList{table.locate(row), each.reason};
                for (const Column& column : table.columns)
                    unused.back() << toQString(column.at(row));
            }
        }
    }
    return unused;
}

QJsonObject rowsJson(const DataSet& data) {
    QJsonArray unused;
    for (const auto* lists : {&data.skips, &data.omissions}) {
        for (const SkippedRows& each : *lists) {
            QJsonArray places;
            for (const std::uint32_t row : each.rows)
                places.append(static_cast<qint64>(data.table().places[row]));
            unused.append(QJsonObject{{"reason", each.reason}, {"rows", places.size()}, {"at", places}});
        }
    }
    return {{"rows", static_cast<qint64>(data.table().rowCount())},
            {"rows_used", static_cast<qint64>(rowsUsed(data))},
            {"unused", unused}};
}

std::size_t coincidentPoints(const DataSet& data, std::span<const Point> points,
                             std::span<const std::uint32_t> rows) {
    std::vector<std::optional<Point>> latest(std::max<std::size_t>(data.plots.bounds.size(), 1));
    std::size_t count = 0;
    for (std::size_t i = 0; i < points.size(); ++i)
        count += std::exchange(latest[data.plots.of(rows[i])], points[i]) == points[i] ? 1 : 0;
    return count;
}

} // namespace sympatry
