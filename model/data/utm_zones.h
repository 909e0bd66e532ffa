#pragma once

#include "model/data/table.h"

namespace sympatry {

/// A column that gives each row a UTM zone or an EPSG code, where they are not all the same.
struct MixedZones {
    QString column;
    /// For each row: an EPSG code; less than 0 for a zone that does not show its hemisphere; 0 for none.
    std::vector<int> systems;

    bool areMixedAmong(const RowMask& rows) const;
    /// "Column “zone” has more than one UTM zone…"
    QString description() const;
};

/// For planar coordinates in these two columns.
std::optional<MixedZones> mixedZonesIn(const Table& table, const QString& x, const QString& y);

} // namespace sympatry
