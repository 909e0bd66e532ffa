#pragma once

#include "engine/geometry/point.h"
#include "model/data/table.h"

#include <optional>

namespace sympatry {

struct Angle {
    double degrees;
    /// N, S, E or W; or 0 if it names no side.
    char side;
};

/// Degrees with a sign for them or a side, perhaps with minutes and seconds: 52°13'05"N, N 52 13.08, 4:30:00
/// W.
std::optional<Angle> parseAngle(std::string_view text);

/// "POINT (3 4)", also with Z, M or an SRID.
std::optional<Point> parseWktPoint(std::string_view text);

/// Adds an x and a y column for the first column of WKT points, unless the table names its coordinates.
void addWktCoordinates(Table& table);

/// Whether the column's first value is written as an angle.
bool holdsAngles(const Column& column);

enum class Axis { X, Y };

/// Numbers or angles. Throws InputError, naming the row, for other text.
std::vector<std::optional<double>> readCoordinates(const Table& table, const QString& column, Axis axis);

/// Whether coordinates with these bounds are likelier to be longitude and latitude than places in a plot.
bool looksLikeDegrees(const Box& bounds);

} // namespace sympatry
