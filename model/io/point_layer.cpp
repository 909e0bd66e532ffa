#include "model/io/point_layer.h"

#include "model/data/numbers.h"
#include "model/io/gdal_support.h"
#include "model/messages.h"

#include <QFileInfo>

namespace sympatry {
namespace {

OGRLayer& chooseLayer(GDALDataset& dataset, const QString& wanted, Source& source) {
    // Point layers first, then those of mixed geometry, then plain tables, then the rest.
    const auto rank = [](OGRLayer* layer) {
        const OGRwkbGeometryType type = wkbFlatten(layer->GetGeomType());
        if (layer->GetFeatureCount() == 0)
            return 4;
        if (type == wkbPoint || type == wkbMultiPoint)
            return 0;
        return type == wkbUnknown ? 1 : (type == wkbNone ? 2 : 3);
    };
    OGRLayer* chosen = nullptr;
    QStringList names;
    for (OGRLayer* layer : dataset.GetLayers()) {
        names << layer->GetName();
        if (rank(layer) < 3)
            source.layers << layer->GetName();
        if (wanted.isEmpty() ? !chosen || rank(layer) < rank(chosen) : wanted == layer->GetName())
            chosen = layer;
    }
    if (names.isEmpty())
        refuse(QString("%1 has no layers. Export it again with its points.").arg(source.table.fileName));
    if (!chosen)
        refuse(QString("%1 has no layer %2. Its layers are %3.")
                   .arg(source.table.fileName, inQuotes(wanted), listed(names)),
               "--layer");
    source.layer = chosen->GetName();
    if (wanted.isEmpty() && source.layers.size() > 1)
        source.warnings << QString("The file has the layers %1. The one read is %2.")
                               .arg(listed(source.layers), inQuotes(source.layer));
    return *chosen;
}

LayerGeometry describeGeometry(OGRLayer& layer, Source& source) {
    Table& table = source.table;
    const QString prefix = table.find("x") || table.find("y") ? "geometry " : "";
    table.addColumn(prefix + "x");
    table.addColumn(prefix + "y");
    LayerGeometry geometry{.xColumn = table.columns[table.columns.size() - 2].name(),
                           .yColumn = table.columns.back().name()};
    const OGRSpatialReference* crs = believableCrs(layer);
    if (!crs)
        return geometry;
    char* wkt = nullptr;
    crs->exportToWkt(&wkt);
    geometry.crs = wkt;
    CPLFree(wkt);
    geometry.lonLat = crs->IsGeographic();
    if (const double metres = crs->GetLinearUnits(); !geometry.lonLat)
        geometry.unit =
            metres == 1 ? "m" : (metres == 1000 ? "km" : (std::abs(metres - 0.3048) < 1e-4 ? "ft" : ""));
    return geometry;
}

/// One entry for each row that the feature becomes; null where it has no place.
std::vector<const OGRPoint*> pointsOf(const OGRFeature& feature, const Table& table, std::uint32_t number) {
    const OGRGeometry* geometry = feature.GetGeometryRef();
    if (!geometry || geometry->IsEmpty())
        return {nullptr};
    const OGRwkbGeometryType type = wkbFlatten(geometry->getGeometryType());
    if (type == wkbPoint)
        return {geometry->toPoint()};
    if (type != wkbMultiPoint)
        refuse(
            QString("%1, feature %2 is a %3, not a point. Open a layer of points; a polygon file can serve "
                    "as the window or as a restriction set.")
                .arg(table.fileName, QString::number(number),
                     QString(OGRGeometryTypeToName(type)).toLower()));
    std::vector<const OGRPoint*> points;
    for (const OGRPoint* point : *geometry->toMultiPoint())
        points.push_back(point->IsEmpty() ? nullptr : point);
    return points;
}

std::string fieldText(const OGRFeature& feature, int field) {
    if (!feature.IsFieldSetAndNotNull(field))
        return {};
    if (feature.GetFieldDefnRef(field)->GetType() == OFTReal)
        return exactText(feature.GetFieldAsDouble(field)).toStdString();
    const char* text = feature.GetFieldAsString(field);
    const QString decoded = CPLIsUTF8(text, -1) ? QString::fromUtf8(text) : QString::fromLatin1(text);
    return decoded.trimmed().normalized(QString::NormalizationForm_C).toStdString();
}

} // namespace

Source readPointLayer(const QString& path, const QString& layerName) {
    const GDALDatasetUniquePtr dataset = openVectorFile(path);
    Source source{.table = {.fileName = QFileInfo(path).fileName(), .placeName = "feature"}};
    OGRLayer& layer = chooseLayer(*dataset, layerName, source);
    Table& table = source.table;
    const int fields = layer.GetLayerDefn()->GetFieldCount();
    for (int field = 0; field < fields; ++field)
        table.addColumn(layer.GetLayerDefn()->GetFieldDefn(field)->GetNameRef());
    if (layer.GetGeomType() != wkbNone)
        source.geometry = describeGeometry(layer, source);
    else
        table.placeName = "data row";

    CPLErrorReset();
    std::uint32_t number = 0;
    for (const auto& feature : layer) {
        ++number;
        for (const OGRPoint* point : pointsOf(*feature, table, number)) {
            for (int field = 0; field < fields; ++field)
                table.columns[field].append(fieldText(*feature, field));
            if (source.geometry) {
                table.columns[fields].append(point ? exactText(point->getX()).toStdString() : "");
                table.columns[fields + 1].append(point ? exactText(point->getY()).toStdString() : "");
            }
            table.places.push_back(number);
        }
    }
    requireIntact(path);
    if (table.rowCount() == 0)
        refuse(QString("Layer %1 of %2 is empty. Open a layer that has points.")
                   .arg(inQuotes(source.layer), table.fileName));
    return source;
}

} // namespace sympatry
