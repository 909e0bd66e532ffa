#pragma once

#include "model/data/data_set.h"
#include "model/io/text_table.h"

namespace sympatry {

/// Throws InputError for an ending that saveData does not write.
void requireDataEnding(const QString& path);

/// The rows that the user has not left out or deleted, as a table; or as a GeoPackage if the path ends in
/// .gpkg.
void saveData(const DataSet& data, const QString& path);

/// A GeoPackage of these rows' points or polygons. `attributes` has headings, then one row for each.
void saveLayer(const DataSet& data, std::span<const std::uint32_t> rows, const TextTable& attributes,
               const QString& path);

} // namespace sympatry
