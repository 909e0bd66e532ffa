#pragma once

#include "engine/geometry/region.h"

#include <QStringList>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace sympatry {

/// Once, before any other use of GDAL.
void setUpGdal();

/// Opens a local file with one of the allowed drivers, none of which may reach the network.
GDALDatasetUniquePtr openVectorFile(const QString& path, const char* const* openOptions = nullptr);

/// A GeoTIFF or an ESRI ASCII grid. Of the files beside it, only those that can name no other are read.
GDALDatasetUniquePtr openRasterFile(const QString& path);

/// While it lives, it keeps the first failure that GDAL meets on this thread, so that half a layer is never
/// used. GDAL's own record holds only the last message, which may be a warning.
class GdalFaults {
public:
    GdalFaults();

    /// Throws InputError if there was one.
    void requireNone(const QString& fileName) const;

private:
    QString m_first;
    CPLErrorHandlerPusher m_handler;
};

/// While it lives, failures are no damage to a file.
class QuietGdal {
    CPLErrorHandlerPusher m_handler{CPLQuietErrorHandler};
};

/// The layer's coordinate system as WKT, unless it is only a placeholder or its coordinates cannot be the
/// angles that it claims. GeoJSON claims degrees whenever it names no system.
QString believableCrs(OGRLayer& layer);

/// Null and empty stand for each other.
QString wktOf(const OGRSpatialReference* crs);
OGRSpatialReference crsFrom(const QString& wkt);

/// Whatever has an area in a geometry without curves.
std::vector<Polygon> polygonsIn(const OGRGeometry& geometry);

std::vector<Point> verticesOf(const OGRSimpleCurve& curve);

} // namespace sympatry
