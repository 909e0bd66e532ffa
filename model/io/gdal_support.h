#pragma once

#include "engine/geometry/region.h"
#include "model/data/map_frame.h"

#include <QString>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace sympatry {

/// Opens a local file with one of the allowed drivers, none of which may reach the network.
GDALDatasetUniquePtr openVectorFile(const QString& path);

/// Throws InputError if GDAL has met a fault since the file was opened, so that half a layer is never used.
void requireIntact(const QString& path);

/// The layer's coordinate system, unless it is only a placeholder or its coordinates cannot be the degrees
/// that it claims. GeoJSON claims degrees whenever it names no system.
const OGRSpatialReference* believableCrs(OGRLayer& layer);

/// Whatever has an area in a geometry without curves.
std::vector<Polygon> polygonsIn(const OGRGeometry& geometry);

std::vector<Point> verticesOf(const OGRSimpleCurve& curve);

/// Once, before any other use of GDAL.
void setUpGdal();

/// The file's own coordinate system; empty if it has none.
OGRSpatialReference crsOf(const MapFrame& frame);

} // namespace sympatry
