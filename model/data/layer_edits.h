#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// With the layer, and a column of its values. Throws InputError for a name that is taken.
std::shared_ptr<const DataSet> withLayer(const DataSet& data, HabitatLayer layer);
/// Throws InputError if its column is in use.
std::shared_ptr<const DataSet> withoutLayer(const DataSet& data, const QString& name);
/// Writes the layers' columns again, after points were added or moved.
void fillLayerColumns(Source& source, const ColumnChoice& columns);
/// That name, or one like it that no column has.
QString unusedColumnName(const Table& table, const QString& name);

} // namespace sympatry
