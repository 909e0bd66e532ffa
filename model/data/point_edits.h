#pragma once

#include "model/data/data_set.h"

namespace sympatry {

// Each gives the data set after one change by hand. Rows keep their numbers, and the map keeps its
// projection.

std::shared_ptr<const DataSet> withPointAdded(const DataSet& data, Point onMap, const QString& className);
std::shared_ptr<const DataSet> withRowMoved(const DataSet& data, std::uint32_t row, Point onMap);
std::shared_ptr<const DataSet> withRowsDeleted(const DataSet& data, const RowMask& rows);
std::shared_ptr<const DataSet> withRowsRelabelled(const DataSet& data, const RowMask& rows,
                                                  const QString& className);

/// Like that, but in a new column of classes, so that the file's own stays as it is.
std::shared_ptr<const DataSet> withRowsAsClass(const DataSet& data, const RowMask& rows,
                                               const QString& className);

} // namespace sympatry
