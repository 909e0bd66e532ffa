#include "model/io/gdal_support.h"

#include "model/data/suspect_rows.h"
#include "model/io/companion_files.h"
#include "model/io/files.h"
#include "model/messages.h"

#include <QFileInfo>
#include <QJsonDocument>

#include <cpl_http.h>

#include <array>
#include <mutex>
#include <numbers>

namespace sympatry {
namespace {

constexpr std::array<const char*, 12> allowedDrivers{
    "ESRI Shapefile", "GPKG",         "GeoJSON",     "GeoJSONSeq", "TopoJSON", "ESRIJSON",
    "FlatGeobuf",     "MapInfo File", "OpenFileGDB", "GPX",        "XLS",      nullptr};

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
    CPLSetConfigOption("OGR_XLS_HEADERS", "DISABLE");
    GDALSetCacheMax(64 << 20);
    GDALAllRegister();
}

void CPL_STDCALL keepFirstFailure(CPLErr severity, CPLErrorNum /*number*/, const char* message) {
    if (auto& first = *static_cast<QString*>(CPLGetErrorHandlerUserData());
        severity >= CE_Failure && first.isEmpty())
        first = QString::fromUtf8(message).trimmed() + ' ';
}

[[noreturn]] void refuseUnopened(const QFileInfo& file) {
    constexpr qint64 mostToParse = 50 << 20;
    if (file.suffix().endsWith("json", Qt::CaseInsensitive) && file.size() < mostToParse &&
        !QJsonDocument::fromJson(readFile(file.filePath())).isNull())
        refuse(
            QString("%1 is JSON, but not GeoJSON. Export it as GeoJSON, or as a CSV table with coordinates.")
                .arg(file.fileName()));
    if (QFile start(file.filePath());
        start.open(QIODevice::ReadOnly) && start.read(1 << 16).contains("gpkg_tile_matrix") &&
        GDALDatasetUniquePtr(GDALDataset::Open(qUtf8Printable(file.absoluteFilePath()), GDAL_OF_RASTER,
                                               allowedDrivers.data())))
        refuse(QString("%1 holds only rasters. Open a layer of points or polygons.").arg(file.fileName()));
    refuse(QString("%1 is damaged, or is not the kind of file that its ending says. Export it again as a "
                   "GeoPackage, a Shapefile or GeoJSON.")
               .arg(file.fileName()));
}

/// One point at −9999 does not turn a layer of degrees into one of metres.
bool isOnGlobeButForCodes(OGRLayer& layer, double quarter) {
    bool hasPlace = false;
    for (const auto& feature : layer) {
        const OGRGeometry* geometry = feature->GetGeometryRef();
        if (!geometry || geometry->IsEmpty())
            continue;
        if (wkbFlatten(geometry->getGeometryType()) != wkbPoint)
            return false;
        const Point place{geometry->toPoint()->getX(), geometry->toPoint()->getY()};
        const bool isOnGlobe = std::abs(place.y) <= quarter && std::abs(place.x - quarter) <= 3 * quarter;
        if (!isOnGlobe && !isSentinel(place.x) && !isSentinel(place.y))
            return false;
        hasPlace = hasPlace || isOnGlobe;
    }
    return hasPlace;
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

GDALDatasetUniquePtr openVectorFile(const QString& path, const char* const* openOptions) {
    setUpGdal();
    requireReadable(path);
    requireCompanions(path);
    const QFileInfo file(path);
    // What fails here without stopping it, such as a coordinate system behind a link, costs no rows.
    const QuietGdal quiet;
    GDALDatasetUniquePtr dataset(GDALDataset::Open(
        gdalPath(file).constData(), GDAL_OF_VECTOR | GDAL_OF_READONLY, allowedDrivers.data(), openOptions));
    if (!dataset)
        refuseUnopened(file);
    return dataset;
}

GDALDatasetUniquePtr openRasterFile(const QString& path) {
    setUpGdal();
    requireReadable(path);
    const QFileInfo file(path);
    CPLStringList siblings;
    for (const QString& name :
         QStringList{file.fileName(), file.fileName() + ".aux.xml", file.completeBaseName() + ".prj",
                     file.completeBaseName() + ".tfw"})
        if (const QFileInfo sibling(file.path() + '/' + name); sibling.isFile())
            siblings.AddString(CPLGetFilename(gdalPath(sibling).constData()));
    constexpr std::array<const char*, 3> drivers{"GTiff", "AAIGrid", nullptr};
    const QuietGdal quiet;
    // Otherwise an ASCII grid is cut to single precision.
    const CPLConfigOptionSetter precision("AAIGRID_DATATYPE", "Float64", false);
    GDALDatasetUniquePtr dataset(GDALDataset::Open(gdalPath(file).constData(),
                                                   GDAL_OF_RASTER | GDAL_OF_READONLY, drivers.data(), nullptr,
                                                   siblings.List()));
    if (!dataset || dataset->GetRasterCount() == 0)
        refuse(QString("%1 is damaged, or is neither a GeoTIFF nor an ESRI ASCII grid. Export it again as a "
                       "GeoTIFF.")
                   .arg(file.fileName()));
    return dataset;
}

GdalFaults::GdalFaults() : m_handler(keepFirstFailure, &m_first) {}

void GdalFaults::requireNone(const QString& fileName) const {
    if (!m_first.isEmpty())
        refuse(QString("%1 is damaged (%2). Copy or export it again.").arg(fileName, m_first.trimmed()));
}

QString believableCrs(OGRLayer& layer) {
    const QuietGdal quiet;
    const OGRSpatialReference* crs = layer.GetSpatialRef();
    if (!crs || crs->IsLocal() || (crs->GetName() && QString(crs->GetName()).startsWith("Undefined")))
        return {};
    OGREnvelope extent;
    const double quarter = std::numbers::pi / 2 / crs->GetAngularUnits() * (1 + 1e-9);
    if (crs->IsGeographic() && layer.GetExtent(&extent) == OGRERR_NONE &&
        (extent.MinY < -quarter || extent.MaxY > quarter || extent.MinX < -2 * quarter ||
         extent.MaxX > 4 * quarter))
        return isOnGlobeButForCodes(layer, quarter) ? wktOf(crs) : QString();
    return wktOf(crs);
}

QString wktOf(const OGRSpatialReference* crs) {
    const QuietGdal quiet;
    char* text = nullptr;
    if (crs)
        crs->exportToWkt(&text);
    QString wkt = text;
    CPLFree(text);
    return wkt;
}

OGRSpatialReference crsFrom(const QString& wkt) {
    setUpGdal();
    const QuietGdal quiet;
    OGRSpatialReference crs;
    if (!wkt.isEmpty())
        crs.importFromWkt(wkt.toUtf8().constData());
    crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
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

} // namespace sympatry
