#pragma once

#include "model/project/rerun.h"

namespace sympatry {

/// One self-contained file: HTML, or PDF if the path ends in .pdf.
void saveReport(const Project& project, std::span<const Rerun> reruns, const QString& path);

/// For each analysis its JSON, tables and figures; then the map and the report. Returns the names written.
QStringList saveEverything(const Project& project, std::span<const Rerun> reruns, const QString& folder);

} // namespace sympatry
