#include "model/format.h"
#include "model/habitat/file_grid.h"
#include "model/habitat/layer_request.h"
#include "model/io/gdal_support.h"
#include "model/messages.h"

#include <QFileInfo>

#include <gdal_rat.h>
#include <limits>

namespace sympatry {
namespace {

QStringList bandsOf(GDALDataset& file) {
    QStringList names;
    for (GDALRasterBand* band : file.GetBands())
        names << (*band->GetDescription() != 0 ? QString(band->GetDescription())
                                               : QString::number(band->GetBand()));
    return names;
}

/// By code, from the list of names or else the attribute table.
std::map<double, QString> categoryNamesOf(GDALRasterBand& band) {
    std::map<double, QString> names;
    CSLConstList given = band.GetCategoryNames();
    for (int code = 0; given && given[code]; ++code)
        if (*given[code] != 0)
            names[code] = given[code];
    const GDALRasterAttributeTable* table = names.empty() ? band.GetDefaultRAT() : nullptr;
    if (!table)
        return names;
    int words = table->GetColOfUsage(GFU_Name);
    for (int column = 0; words < 0 && column < table->GetColumnCount(); ++column)
        words = table->GetTypeOfCol(column) == GFT_String ? column : -1;
    const int codes = table->GetColOfUsage(GFU_MinMax);
    for (int row = 0; words >= 0 && row < table->GetRowCount(); ++row)
        if (const QString name = table->GetValueAsString(row, words); !name.isEmpty())
            names[codes >= 0 ? table->GetValueAsDouble(row, codes) : row] = name;
    return names;
}

std::vector<double> valuesOf(GDALRasterBand& band, const FileGrid::Block& block, const QString& fileName) {
    std::vector<double> values(static_cast<std::size_t>(block.columns) *
                               static_cast<std::size_t>(block.rows));
    const GdalFaults faults;
    const CPLErr outcome = band.RasterIO(GF_Read, block.column, block.row, block.columns, block.rows,
                                         values.data(), block.columns, block.rows, GDT_Float64, 0, 0);
    faults.requireNone(fileName);
    if (outcome != CE_None)
        refuse(QString("%1 is damaged. Copy or export it again.").arg(fileName));
    int hasNoData = 0;
    const double noData = band.GetNoDataValue(&hasNoData);
    const bool isSingle = band.GetRasterDataType() == GDT_Float32;
    const double scale = band.GetScale();
    const double offset = band.GetOffset();
    for (double& value : values) {
        // The code is written in decimal, so a single-precision one is met only roughly.
        const bool isGap =
            !(std::abs(value) < 1e30) ||
            (hasNoData != 0 && std::abs(value - noData) <= (isSingle ? 1e-7 * std::abs(noData) : 0));
        value = isGap ? std::numeric_limits<double>::quiet_NaN() : value * scale + offset;
    }
    return values;
}

} // namespace

QStringList bandsIn(const QString& path) {
    return bandsOf(*openRasterFile(path));
}

HabitatLayer readRasterLayer(const LayerRequest& request, const DataSet& data, const Box& area) {
    const GDALDatasetUniquePtr file = openRasterFile(request.path);
    const QString fileName = QFileInfo(request.path).fileName();
    const QStringList bands = bandsOf(*file);
    int number = bands.contains(request.field) ? static_cast<int>(bands.indexOf(request.field)) + 1
                                               : request.field.toInt();
    if (request.field.isEmpty() && bands.size() == 1)
        number = 1;
    if (number < 1 || number > bands.size())
        refuse(QString("Choose a band of %1, as in %1:1. Its bands are %2.").arg(fileName, listed(bands)),
               "--covariate");
    GDALRasterBand& band = *file->GetRasterBand(number);
    const std::map<double, QString> names = categoryNamesOf(band);
    const OGRSpatialReference* crs = file->GetSpatialRef();
    FileGrid grid{fileName,
                  crs && !crs->IsLocal() ? wktOf(crs) : QString(),
                  {},
                  file->GetRasterXSize(),
                  file->GetRasterYSize(),
                  request.isCategorical || !names.empty() || band.GetColorTable() != nullptr,
                  [&](const FileGrid::Block& block) { return valuesOf(band, block, fileName); }};
    if (file->GetGeoTransform(grid.transform.data()) != CE_None)
        refuse(QString("%1 is a picture that does not say where it lies. Georeference it in a GIS, or put "
                       "its .tfw file beside it.")
                   .arg(fileName));
    QString origin =
        bands.size() > 1 ? QString("band %1 of %2").arg(bands[number - 1], fileName) : "from " + fileName;
    Layer layer{request.name.toStdString(), placeOnMap(grid, data, area, origin)};
    if (grid.isCategorical)
        layer = categorised(std::move(layer), [&](double code) {
            return names.contains(code) ? names.at(code) : exactText(code);
        });
    return {std::make_shared<const Layer>(std::move(layer)), origin};
}

} // namespace sympatry
