#include "model/project/migrations.h"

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

/// The first leads from version 1 to version 2, and so on. One that is released is never changed.
constexpr std::array migrations{keepRowsAsWritten, keepAll};

} // namespace

int projectVersion() {
    return static_cast<int>(migrations.size()) + 1;
}

void migrate(QCborMap& project, int version) {
    for (auto step = static_cast<std::size_t>(version - 1); step < migrations.size(); ++step)
        migrations[step](project);
}

} // namespace sympatry
