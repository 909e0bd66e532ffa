#pragma once

#include "model/data/source.h"

namespace sympatry {

/// Reads a text table or a GIS layer, by the file's ending.
std::shared_ptr<const Source> readSource(const QString& path, const QString& layer = {});

/// Several files become one table, with a class for each.
std::shared_ptr<const Source> readSources(const QStringList& paths, const QString& layer = {});

/// Patterns such as "*.csv", for file dialogs.
QStringList textFilePatterns();
QStringList layerFilePatterns();

} // namespace sympatry
