#pragma once

#include "model/data/source.h"

class OGRLayer;

namespace sympatry {

/// Reads a layer of a GIS file, or a sheet of an .xls workbook.
Source readGisFile(const QString& path, const ReadOptions& options);

/// `encoding` is that of text which GDAL has left as it is in the file.
Source readFeatures(OGRLayer& layer, const QString& fileName, const QString& encoding);

} // namespace sympatry
