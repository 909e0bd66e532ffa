#pragma once

#include "model/data/data_set.h"
#include "model/io/text_table.h"
#include "model/settings/settings.h"

#include <QJsonObject>

namespace sympatry {

/// What reading a file left out or found odd.
struct ImportReport {
    /// Points minus distinct spots.
    std::size_t coincident = 0;
    std::size_t outside = 0;
    double farthestOutside = 0;
    QString text;
};

ImportReport importReport(const DataSet& data, const ScopeSettings& settings);

/// Of sorted points with these rows: those on a spot that is already taken in their plot.
std::size_t coincidentPoints(const DataSet& data, std::span<const Point> points,
                             std::span<const std::uint32_t> rows);

/// The points that the analyses get, and where the others are.
struct PointTally {
    std::size_t analysed = 0;
    std::size_t switchedOff = 0;
    /// Of the classes that are on.
    std::size_t outside = 0;
    /// By class, within the window.
    std::vector<std::size_t> classSizes;
};

PointTally tallyOf(const DataSet& data, const ScopeSettings& settings);

/// Every row that gives no point, with the reason.
TextTable unusedRowsTable(const DataSet& data);
/// The keys "rows", "rows_used" and "unused", which add up.
QJsonObject rowsJson(const DataSet& data);

} // namespace sympatry
