#pragma once

#include "model/data/table.h"

namespace sympatry {

/// Two columns whose names say that they hold places.
struct CoordinatePair {
    enum class Kind { Plane, LonLat, Polar };

    QString x;
    QString y;
    Kind kind = Kind::Plane;
    /// Whether the names are a standard pair, and not merely alike but for x and y.
    bool isStandard = true;
};

/// By the names alone, the likeliest first.
std::vector<CoordinatePair> pairsNamed(const QStringList& names);

/// The same, weighed by what the columns hold: row numbers and empty columns are no coordinates.
std::vector<CoordinatePair> coordinatePairsIn(const Table& table);

/// Whether it holds 1, 2, 3 and so on.
bool isRowNumbers(const Column& column);

bool namesLonLat(const QString& x, const QString& y);

} // namespace sympatry
