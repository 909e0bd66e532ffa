#pragma once

#include <QString>

namespace sympatry {

/// The file beside `path` with another ending, in either case. Empty if there is none.
QString companionOf(const QString& path, const QString& ending);

/// Throws InputError if a Shapefile lacks a part, or if its parts disagree on the number of records. GDAL
/// would read as many as the shortest has, and say nothing.
void requireCompanions(const QString& path);

/// The same for a MapInfo .mif of which so many features were read.
void requireMatchingMid(const QString& path, std::size_t features, bool hasFields);

} // namespace sympatry
