#pragma once

#include "engine/geometry/point.h"
#include "model/data/numbers.h"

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

struct WktPoint {
    Point place;
    /// The EPSG code after SRID=, or 0.
    int system = 0;
};

/// "POINT (3 4)", also with Z, M or an SRID.
std::optional<WktPoint> parseWktPoint(std::string_view text);

/// Whether the column's first value is written as an angle.
bool holdsAngles(const Column& column);

enum class Axis { X, Y };

/// Decimal degrees of a column that holdsAngles. Throws InputError, naming the row, for other text outside
/// the `lenient` rows.
Numbers readAngles(const Table& table, const Column& cells, Axis axis, const RowMask& lenient);

} // namespace sympatry
