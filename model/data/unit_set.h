#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// The data set of a layer of polygons.
std::shared_ptr<const DataSet> makeUnitSet(std::shared_ptr<const Source> source, const ColumnChoice& choice);

/// A layer of square cells, with their column and row numbers.
std::shared_ptr<const Source> gridSource(std::size_t columns, std::size_t rows, double side);

/// The source with the other table's columns added. Keys are compared as text, so "01" is not "1".
std::shared_ptr<const Source> joined(const Source& source, const QString& key, const Source& otherSource,
                                     const QString& otherKey);

} // namespace sympatry
