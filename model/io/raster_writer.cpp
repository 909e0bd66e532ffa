#include "model/io/raster_writer.h"

#include "engine/geometry/window.h"
#include "model/io/files.h"
#include "model/io/gdal_support.h"
#include "model/io/output_paths.h"
#include "model/messages.h"

#include <QScopeGuard>
#include <QUuid>

namespace sympatry {
namespace {

OGRSpatialReference crsOfMap(const MapFrame& frame) {
    if (!frame.projection)
        return crsFrom(frame.crs);
    OGRSpatialReference crs;
    const Point centre = frame.projection->centre();
    crs.importFromProj4(QString("+proj=laea +lon_0=%1 +lat_0=%2 +R=6371008.8 +units=m")
                            .arg(centre.x, 0, 'g', 17)
                            .arg(centre.y, 0, 'g', 17)
                            .toUtf8()
                            .constData());
    return crs;
}

} // namespace

void saveGeoTiff(const Raster& raster, const Window& window, const MapFrame& frame, const QString& path) {
    constexpr double noData = -9999;
    requireEnding(path, {"tif", "tiff"});
    std::vector<double> northFirst(raster.values.size());
    for (std::size_t cell = 0; cell < northFirst.size(); ++cell)
        northFirst[(raster.rows - 1 - cell / raster.columns) * raster.columns + cell % raster.columns] =
            window.contains(raster.placeIn(cell)) ? raster.values[cell] : noData;

    setUpGdal();
    // Made in memory, since GDAL does not report a disk that fills while it closes a file.
    const QByteArray draft = "/vsimem/" + QUuid::createUuid().toByteArray(QUuid::Id128) + ".tif";
    const auto discard = qScopeGuard([&] { VSIUnlink(draft.constData()); });
    const auto columns = static_cast<int>(raster.columns);
    const auto rows = static_cast<int>(raster.rows);
    GDALDriver* driver = GetGDALDriverManager()->GetDriverByName("GTiff");
    GDALDatasetUniquePtr file(
        driver ? driver->Create(draft.constData(), columns, rows, 1, GDT_Float64, nullptr) : nullptr);
    std::array<double, 6> transform{raster.box.low.x,    raster.cellSize().x, 0, raster.box.high.y, 0,
                                    -raster.cellSize().y};
    const OGRSpatialReference crs = crsOfMap(frame);
    const bool written = file && file->SetGeoTransform(transform.data()) == CE_None &&
                         (crs.IsEmpty() || file->SetSpatialRef(&crs) == CE_None) &&
                         file->GetRasterBand(1)->SetNoDataValue(noData) == CE_None &&
                         file->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, columns, rows, northFirst.data(),
                                                          columns, rows, GDT_Float64, 0, 0) == CE_None;
    file.reset();
    vsi_l_offset size = 0;
    const GByte* bytes = VSIGetMemFileBuffer(draft.constData(), &size, FALSE);
    if (!written || !bytes)
        refuse("The GeoTIFF could not be made. Save the map as a figure instead.");
    writeFile(path, QByteArray(reinterpret_cast<const char*>(bytes), static_cast<qsizetype>(size)));
}

} // namespace sympatry
