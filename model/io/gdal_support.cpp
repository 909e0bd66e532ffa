#include "model/io/gdal_support.h"

#include "model/io/files.h"
#include "model/messages.h"

#include <QFileInfo>

#include <cpl_http.h>

#include <array>
#include <mutex>

namespace sympatry {
namespace {

constexpr std::array<const char*, 15> allowedDrivers{
    "ESRI Shapefile", "GPKG",        "GeoJSON", "GeoJSONSeq", "TopoJSON", "ESRIJSON", "FlatGeobuf", "KML",
    "MapInfo File",   "OpenFileGDB", "GPX",     "XLSX",       "ODS",      "XLS",      nullptr};

CPLHTTPResult* refuseToFetch(const char* /*url*/, CSLConstList /*options*/, GDALProgressFunc /*progress*/,
                             void* /*progressData*/, CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/,
                             void* /*userData*/) {
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    return result;
}

void setUp() {
    CPLSetErrorHandler(CPLQuietErrorHandler);
    CPLHTTPSetFetchCallback(refuseToFetch, nullptr);
    OSRSetPROJEnableNetwork(FALSE);
    // Sheets are read as plain rows, so that their titles and headers are found as in a text table.
    for (const char* option : {"OGR_XLSX_HEADERS", "OGR_ODS_HEADERS", "OGR_XLS_HEADERS"})
        CPLSetConfigOption(option, "DISABLE");
    GDALAllRegister();
}

void requireShapefileParts(const QFileInfo& file) {
    if (file.suffix().toLower() != "shp")
        return;
    const QString stem = file.absoluteFilePath().chopped(3);
    for (const QString part : {"shx", "dbf"})
        if (!QFileInfo::exists(stem + part) && !QFileInfo::exists(stem + part.toUpper()))
            refuse(QString(
                       "%1 needs %2 beside it. A Shapefile is several files: copy all of them to one folder.")
                       .arg(file.fileName(), file.completeBaseName() + "." + part));
}

/// GDAL holds a whole sheet in memory, and a small zip file can unpack to any size.
void requireModestWorkbook(const QFileInfo& file) {
    if (!QStringList{"xlsx", "ods"}.contains(file.suffix().toLower()))
        return;
    const QByteArray archive = "/vsizip/{" + file.absoluteFilePath().toUtf8() + "}/";
    const CPLStringList entries(VSIReadDirRecursive(archive.constData()));
    double bytes = 0;
    for (int i = 0; i < entries.size(); ++i)
        if (VSIStatBufL status; VSIStatL((archive + entries[i]).constData(), &status) == 0)
            bytes += static_cast<double>(status.st_size);
    if (bytes > 1e9)
        refuse(QString("%1 unpacks to more than 1 GB. Save the sheet that you need as CSV.")
                   .arg(file.fileName()));
}

/// GDAL cannot see into Qt's resources, so a built-in file is copied to its memory file system, once.
QByteArray gdalPath(const QFileInfo& file) {
    if (!file.filePath().startsWith(':'))
        return file.absoluteFilePath().toUtf8();
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    QByteArray path = "/vsimem/" + file.fileName().toUtf8();
    if (VSIStatBufL status; VSIStatL(path.constData(), &status) != 0) {
        const QByteArray bytes = readFile(file.filePath());
        VSILFILE* copy = VSIFOpenL(path.constData(), "wb");
        VSIFWriteL(bytes.constData(), 1, static_cast<std::size_t>(bytes.size()), copy);
        VSIFCloseL(copy);
    }
    return path;
}

} // namespace

GDALDatasetUniquePtr openVectorFile(const QString& path) {
    setUpGdal();
    requireReadable(path);
    const QFileInfo file(path);
    requireShapefileParts(file);
    requireModestWorkbook(file);
    CPLErrorReset();
    GDALDatasetUniquePtr dataset(GDALDataset::Open(gdalPath(file).constData(),
                                                   GDAL_OF_VECTOR | GDAL_OF_READONLY, allowedDrivers.data()));
    if (!dataset)
        refuse(
            QString("%1 is damaged, or is not a kind of GIS file that Sympatry reads. Export it again as a "
                    "GeoPackage, a Shapefile or GeoJSON.")
                .arg(file.fileName()));
    CPLErrorReset();
    return dataset;
}

void requireIntact(const QString& path) {
    if (CPLGetLastErrorType() >= CE_Failure)
        refuse(QString("%1 is damaged (%2). Copy or export it again.")
                   .arg(QFileInfo(path).fileName(), QString::fromUtf8(CPLGetLastErrorMsg())));
}

const OGRSpatialReference* believableCrs(OGRLayer& layer) {
    const OGRSpatialReference* crs = layer.GetSpatialRef();
    if (!crs || crs->IsLocal() || (crs->GetName() && QString(crs->GetName()).startsWith("Undefined")))
        return nullptr;
    OGREnvelope extent;
    if (crs->IsGeographic() && layer.GetExtent(&extent) == OGRERR_NONE &&
        (extent.MinY < -90 || extent.MaxY > 90 || extent.MinX < -180 || extent.MaxX > 360))
        return nullptr;
    return crs;
}

std::vector<Point> verticesOf(const OGRSimpleCurve& curve) {
    std::vector<Point> vertices;
    for (const OGRPoint& vertex : curve)
        vertices.push_back({vertex.getX(), vertex.getY()});
    return vertices;
}

std::vector<Polygon> polygonsIn(const OGRGeometry& geometry) {
    std::vector<Polygon> polygons;
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection)) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection())
            std::ranges::move(polygonsIn(*part), std::back_inserter(polygons));
    } else if (type == wkbPolygon && !geometry.IsEmpty()) {
        const OGRPolygon& rings = *geometry.toPolygon();
        Polygon& polygon = polygons.emplace_back(Polygon{verticesOf(*rings.getExteriorRing())});
        for (int hole = 0; hole < rings.getNumInteriorRings(); ++hole)
            polygon.holes.push_back(verticesOf(*rings.getInteriorRing(hole)));
    }
    return polygons;
}

void setUpGdal() {
    static std::once_flag once;
    std::call_once(once, setUp);
}

OGRSpatialReference crsOf(const MapFrame& frame) {
    OGRSpatialReference crs;
    if (!frame.crs.isEmpty())
        crs.importFromWkt(frame.crs.toUtf8().constData());
    else if (frame.projection)
        crs.SetWellKnownGeogCS("WGS84");
    crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

} // namespace sympatry
