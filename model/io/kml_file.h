#pragma once

#include "model/data/source.h"
#include "model/io/gdal_support.h"

namespace sympatry {

// GDAL's KML driver drops the attributes and reads one folder. Its LIBKML driver follows links.

/// The points or else the polygons, with their attributes and their folder. The options may name a folder.
Source readKml(const QByteArray& bytes, const QString& fileName, const ReadOptions& options);

/// Every placemark, in one layer in memory.
GDALDatasetUniquePtr kmlShapes(const QByteArray& bytes, const QString& fileName);

} // namespace sympatry
