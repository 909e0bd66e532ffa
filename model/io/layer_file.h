#pragma once

#include "model/data/source.h"

namespace sympatry {

/// Reads the named layer of a GIS file or workbook, or else the first that has points or polygons.
Source readLayer(const QString& path, const QString& layerName);

} // namespace sympatry
