#include "model/io/layer_file.h"

#include "engine/geometry/region_measures.h"
#include "model/data/numbers.h"
#include "model/io/delimited_text.h"
#include "model/io/gdal_support.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <QFileInfo>

namespace sympatry {
namespace {

OGRLayer& chooseLayer(GDALDataset& dataset, const QString& wanted, Source& source) {
    // Point layers first, then those of polygons or mixed geometry, then plain tables, then the rest.
    const auto rank = [](OGRLayer* layer) {
        const OGRwkbGeometryType type = wkbFlatten(layer->GetGeomType());
        if (layer->GetFeatureCount() == 0)
            return 4;
        if (type == wkbPoint || type == wkbMultiPoint)
            return 0;
        if (type == wkbUnknown || OGR_GT_IsSurface(type) || OGR_GT_IsSubClassOf(type, wkbMultiSurface))
            return 1;
        return type == wkbNone ? 2 : 3;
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
        refuse(QString("%1, feature %2 is a %3. Open a layer that holds only points or only polygons; lines "
                       "can serve as a network.")
                   .arg(table.fileName, QString::number(number),
                        QString(OGRGeometryTypeToName(type)).toLower()));
    std::vector<const OGRPoint*> points;
    for (const OGRPoint* point : *geometry->toMultiPoint())
        points.push_back(point->IsEmpty() ? nullptr : point);
    return points;
}

bool holdsPolygons(OGRLayer& layer) {
    for (const auto& feature : layer)
        if (const OGRGeometry* geometry = feature->GetGeometryRef(); geometry && !geometry->IsEmpty())
            return geometry->getDimension() == 2;
    return false;
}

/// Null without an area.
std::shared_ptr<const Region> outlineOf(const OGRFeature& feature, const Table& table, std::uint32_t number,
                                        std::size_t& repaired) {
    const OGRGeometry* geometry = feature.GetGeometryRef();
    if (!geometry || geometry->IsEmpty())
        return nullptr;
    if (geometry->getDimension() != 2)
        refuse(QString("%1, feature %2 is a %3 among polygons. Delete it, or move it to a layer of its own.")
                   .arg(table.fileName, QString::number(number),
                        QString(OGRGeometryTypeToName(wkbFlatten(geometry->getGeometryType()))).toLower()));
    // The complaints of a validity test are no damage to the file.
    const CPLErrorStateBackuper errors;
    std::unique_ptr<OGRGeometry> shape(geometry->getLinearGeometry());
    shape->closeRings();
    if (!shape->IsValid()) {
        ++repaired;
        shape.reset(shape->MakeValid());
    }
    auto region = shape ? std::make_shared<const Region>(polygonsIn(*shape)) : nullptr;
    return region && region->area() > 0 ? region : nullptr;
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

Source readSheet(OGRLayer& sheet, const Source& book, const QString& path) {
    QByteArray text;
    GIntBig line = 1;
    CPLErrorReset();
    for (const auto& feature : sheet) {
        reportProgress(static_cast<std::size_t>(line), 0);
        // Empty rows keep their place, so that messages name the right row.
        for (; line < feature->GetFID(); ++line)
            text += '\n';
        for (int field = 0; field < feature->GetFieldCount(); ++field)
            text += (field > 0 ? "\t\"" : "\"") +
                    QByteArray::fromStdString(fieldText(*feature, field))
                        .replace('"', "\"\"")
                        .replace('\n', ' ') +
                    '"';
    }
    requireIntact(path);
    Source source = readDelimited(text, book.table.fileName);
    source.table.placeName = "row";
    source.layer = book.layer;
    source.layers = book.layers;
    source.warnings = book.warnings + source.warnings;
    return source;
}

} // namespace

Source readLayer(const QString& path, const QString& layerName) {
    const GDALDatasetUniquePtr dataset = openVectorFile(path);
    Source source{.table = {.fileName = QFileInfo(path).fileName(), .placeName = "feature"}};
    OGRLayer& layer = chooseLayer(*dataset, layerName, source);
    if (QStringList{"XLSX", "XLS", "ODS"}.contains(dataset->GetDriverName()))
        return readSheet(layer, source, path);
    Table& table = source.table;
    const int fields = layer.GetLayerDefn()->GetFieldCount();
    for (int field = 0; field < fields; ++field)
        table.addColumn(layer.GetLayerDefn()->GetFieldDefn(field)->GetNameRef());
    if (layer.GetGeomType() != wkbNone)
        source.geometry = describeGeometry(layer, source);
    else
        table.placeName = "data row";

    const auto outlines = holdsPolygons(layer) ? std::make_shared<Shapes>() : nullptr;
    const auto features = static_cast<std::size_t>(std::max<GIntBig>(layer.GetFeatureCount(), 0));
    if (outlines && features > 2'000'000)
        refuse(QString("%1 has more than 2 million polygons. Cut out the area that you need in a GIS.")
                   .arg(table.fileName));
    CPLErrorReset();
    std::uint32_t number = 0;
    std::size_t repaired = 0;
    for (const auto& feature : layer) {
        reportProgress(number++, features);
        table.requireRoom();
        const auto addRow = [&](std::optional<Point> place) {
            for (int field = 0; field < fields; ++field)
                table.columns[field].append(fieldText(*feature, field));
            if (source.geometry) {
                table.columns[fields].append(place ? exactText(place->x).toStdString() : "");
                table.columns[fields + 1].append(place ? exactText(place->y).toStdString() : "");
            }
            table.places.push_back(number);
        };
        if (outlines) {
            const auto& outline = outlines->emplace_back(outlineOf(*feature, table, number, repaired));
            addRow(outline ? std::optional(centroidOf(*outline)) : std::nullopt);
        } else {
            for (const OGRPoint* point : pointsOf(*feature, table, number))
                addRow(point ? std::optional(Point{point->getX(), point->getY()}) : std::nullopt);
        }
    }
    source.outlines = outlines;
    if (repaired > 0)
        source.warnings << QString("Repaired %1 that crossed or touched %2.")
                               .arg(counted(repaired, "outline"), repaired == 1 ? "itself" : "themselves");
    requireIntact(path);
    if (table.rowCount() == 0)
        refuse(QString("Layer %1 of %2 is empty. Open a layer that has points or polygons.")
                   .arg(inQuotes(source.layer), table.fileName));
    return source;
}

} // namespace sympatry
