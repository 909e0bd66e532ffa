#pragma once

#include "model/data/source.h"

namespace sympatry {

/// Adds two columns of coordinates where a table holds its places in another form: as WKT points; as degrees,
/// minutes, seconds and hemispheres in columns of their own; or in several UTM zones.
void addDerivedCoordinates(Source& source);

/// Adds them under these names, or under others like them if those are taken. Returns the names.
std::pair<QString, QString> addPlaceColumns(Table& table, const QString& x, const QString& y,
                                            std::span<const std::optional<Point>> places);

} // namespace sympatry
