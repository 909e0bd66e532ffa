#include "model/project/migrations.h"

#include <QCborArray>

#include <array>

namespace sympatry {
namespace {

/// Version 2 skips absences, totals and codes for a missing place, and corrects units. A project keeps the
/// points that its results were made from, with a warning where that matters.
void keepRowsAsWritten(QCborMap& project) {
    QCborMap columns = project.value(QLatin1String("columns")).toMap();
    columns[QLatin1String("as_written")] = true;
    project[QLatin1String("columns")] = columns;
}

/// Version 3 only adds to version 2, whose readers would take size classes or single stems for plain rows.
void keepAll(QCborMap& /*project*/) {}

/// Gives the "columns" of a project or of one of its earlier readings the keys of version 4.
void keyColumnsOf(QCborMap& holder) {
    QCborMap columns = holder.value(QLatin1String("columns")).toMap();
    const auto keyAt = [&](const char* name) {
        return QCborMap{{QLatin1String("first"), columns.value(QLatin1String(name))}};
    };
    const QCborMap plot = keyAt("plot");
    const QCborMap plants{{QLatin1String("columns"), keyAt("one_per")}};
    columns[QLatin1String("plot")] = plot;
    columns[QLatin1String("one_per")] = plants;
    holder[QLatin1String("columns")] = columns;
}

/// Version 4 names a plot or a plant by a key, where earlier versions have the name of one column.
void nameByKeys(QCborMap& project) {
    keyColumnsOf(project);
    QCborArray readings;
    for (const auto& each : project.value(QLatin1String("readings")).toArray()) {
        QCborMap reading = each.toMap();
        keyColumnsOf(reading);
        readings.append(reading);
    }
    project[QLatin1String("readings")] = readings;
}

/// The first leads from version 1 to version 2, and so on. One that is released is never changed.
constexpr std::array migrations{keepRowsAsWritten, keepAll, nameByKeys};

} // namespace

int projectVersion() {
    return static_cast<int>(migrations.size()) + 1;
}

void migrate(QCborMap& project, int version) {
    for (auto step = static_cast<std::size_t>(version - 1); step < migrations.size(); ++step)
        migrations[step](project);
}

} // namespace sympatry
