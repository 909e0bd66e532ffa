#pragma once

#include "model/caution.h"
#include "model/run/map_layers.h"
#include "model/run/scope.h"
#include "model/settings/options.h"

namespace sympatry {

/// Empty for the column that is named as a size.
extern const Option<QString>& markColumn;

/// Throws InputError if none is chosen and none can be guessed.
QString markColumnIn(const DataSet& data, const Settings& settings);

/// The points of the classes in focus that have a mark, with their marks.
struct MarkedScope {
    std::shared_ptr<const Scope> scope;
    QString column;
    Cautions cautions;
};

MarkedScope makeMarkedScope(const std::shared_ptr<const DataSet>& data, const Settings& settings);

/// For the map: the mark of every point of the data.
std::shared_ptr<const MapLayers::Sizes> sizesOf(const std::shared_ptr<const DataSet>& data,
                                                const Settings& settings);

} // namespace sympatry
