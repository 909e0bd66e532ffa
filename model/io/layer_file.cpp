#include "model/io/layer_file.h"

#include "engine/geometry/region_measures.h"
#include "model/data/numbers.h"
#include "model/data/reading_concerns.h"
#include "model/io/companion_files.h"
#include "model/io/crs.h"
#include "model/io/derived_coordinates.h"
#include "model/io/encodings.h"
#include "model/io/files.h"
#include "model/io/gdal_support.h"
#include "model/io/layer_choice.h"
#include "model/io/sheet.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <QDir>
#include <QFileInfo>

#include <charconv>

namespace sympatry {
namespace {

/// Point layers first, then those of polygons or mixed geometry, then plain tables, then the rest.
enum class Rank { Points, Polygons, Table, Lines, Empty };

Rank rankOf(OGRLayer* layer) {
    const OGRwkbGeometryType type = wkbFlatten(layer->GetGeomType());
    if (layer->GetFeatureCount() == 0)
        return Rank::Empty;
    if (type == wkbPoint || type == wkbMultiPoint)
        return Rank::Points;
    if (type == wkbUnknown || OGR_GT_IsSurface(type) || OGR_GT_IsSubClassOf(type, wkbMultiSurface))
        return Rank::Polygons;
    return type == wkbNone ? Rank::Table : Rank::Lines;
}

LayerGeometry describeGeometry(OGRLayer& layer, Table& table) {
    const QString prefix = table.find("x") || table.find("y") ? "geometry " : "";
    const auto [x, y] = addPlaceColumns(table, prefix + "x", prefix + "y", {});
    return geometryIn(believableCrs(layer), x, y);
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
    const QuietGdal quiet;
    std::unique_ptr<OGRGeometry> shape(geometry->getLinearGeometry());
    shape->closeRings();
    if (!shape->IsValid()) {
        ++repaired;
        shape.reset(shape->MakeValid());
    }
    auto region = shape ? std::make_shared<const Region>(polygonsIn(*shape)) : nullptr;
    return region && region->area() > 0 ? region : nullptr;
}

QString fieldText(const OGRFeature& feature, int field, TextDecoder& decoder) {
    if (!feature.IsFieldSetAndNotNull(field))
        return {};
    const OGRFieldDefn& kind = *feature.GetFieldDefnRef(field);
    // As a double, a single-precision 1.1 is 1.100000023841858.
    if (kind.GetType() == OFTReal && kind.GetSubType() == OFSTFloat32) {
        std::array<char, 32> digits{};
        const auto single = static_cast<float>(feature.GetFieldAsDouble(field));
        const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), single).ptr;
        return exactText(QByteArray(digits.data(), end - digits.data()).toDouble());
    }
    if (kind.GetType() == OFTReal)
        return exactText(feature.GetFieldAsDouble(field));
    return decoder.decode(feature.GetFieldAsString(field)).trimmed();
}

Source readXlsSheet(OGRLayer& layer, const QString& fileName) {
    Sheet sheet(fileName);
    TextDecoder decoder({});
    const GdalFaults faults;
    for (const auto& feature : layer) {
        const auto row = static_cast<std::size_t>(std::max<GIntBig>(feature->GetFID() - 1, 0));
        reportProgress(row, 0);
        for (int field = 0; field < feature->GetFieldCount(); ++field) {
            const QString text = fieldText(*feature, field, decoder);
            // In a column that also holds text, GDAL writes a number with 15 digits; in others, with all.
            const bool isReal = feature->GetFieldDefnRef(field)->GetType() == OFTReal && !text.isEmpty();
            sheet.set(row, static_cast<std::size_t>(field), isReal ? shownNumber(text.toDouble()) : text);
        }
    }
    faults.requireNone(fileName);
    return sheet.source();
}

/// A Shapefile without a .cpg states at most a language code, which most programs set to Western whatever
/// they write.
bool statesEncoding(const QString& path) {
    constexpr qsizetype languageAt = 29;
    constexpr char western = 0x57;
    QFile table(companionOf(path, "dbf"));
    const QByteArray header = table.open(QIODevice::ReadOnly) ? table.read(languageAt + 1) : QByteArray();
    return !companionOf(path, "cpg").isEmpty() ||
           (header.size() > languageAt && header[languageAt] != western && header[languageAt] != 3 &&
            header[languageAt] != 0);
}

} // namespace

Source readFeatures(OGRLayer& layer, const QString& fileName, const QString& encoding) {
    Source source{.table = {.fileName = fileName, .placeName = "feature"}};
    Table& table = source.table;
    TextDecoder decoder(encoding);
    const int fields = layer.GetLayerDefn()->GetFieldCount();
    for (int field = 0; field < fields; ++field)
        table.addColumn(decoder.decode(layer.GetLayerDefn()->GetFieldDefn(field)->GetNameRef()));
    if (layer.GetGeomType() != wkbNone)
        source.geometry = describeGeometry(layer, table);
    else
        table.placeName = "data row";

    const GdalFaults faults;
    const auto outlines = holdsPolygons(layer) ? std::make_shared<Shapes>() : nullptr;
    const auto features = static_cast<std::size_t>(std::max<GIntBig>(layer.GetFeatureCount(), 0));
    if (outlines && features > 2'000'000)
        refuse(QString("%1 has more than 2 million polygons. Cut out the area that you need in a GIS.")
                   .arg(table.fileName));
    std::uint32_t number = 0;
    std::size_t repaired = 0;
    for (const auto& feature : layer) {
        reportProgress(number++, features);
        table.requireRoom();
        const auto addRow = [&](std::optional<Point> place) {
            for (int field = 0; field < fields; ++field)
                table.columns[field].append(fieldText(*feature, field, decoder).toStdString());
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
        source.warnings.add(concerns::repairedOutlines,
                            QString("Repaired %1 that crossed or touched %2.")
                                .arg(counted(repaired, "outline"), repaired == 1 ? "itself" : "themselves"));
    faults.requireNone(fileName);
    if (number < features)
        source.warnings.add(
            concerns::partNotRead,
            QString("The file counts %1, but %2 of them are marked as deleted or could not be read.")
                .arg(counted(features, "feature"), countText(features - number)));
    decoder.report(source);
    if (!source.geometry)
        addDerivedCoordinates(source);
    return source;
}

Source readGisFile(const QString& path, const ReadOptions& options) {
    const QString fileName = QFileInfo(QDir::cleanPath(path)).fileName();
    const bool hasDbf = endingOf(path) == "shp" || endingOf(path) == "dbf";
    const bool isRaw = hasDbf && (!options.encoding.isEmpty() || !statesEncoding(path));
    const std::array<const char*, 2> raw{"ENCODING=", nullptr};
    const GDALDatasetUniquePtr dataset = openVectorFile(path, isRaw ? raw.data() : nullptr);
    const bool isWorkbook = QString(dataset->GetDriverName()) == "XLS";

    std::vector<std::pair<Rank, OGRLayer*>> ranked;
    for (OGRLayer* layer : dataset->GetLayers())
        ranked.emplace_back(rankOf(layer), layer);
    std::ranges::stable_sort(ranked, {}, &std::pair<Rank, OGRLayer*>::first);
    LayerList layers{fileName, isWorkbook ? "sheet" : "layer"};
    QHash<QString, OGRLayer*> byName;
    for (const auto& [rank, layer] : ranked) {
        (rank < Rank::Lines ? layers.names : layers.others) << layer->GetName();
        byName[layer->GetName()] = layer;
    }
    layers.read = [&](const QString& name) {
        OGRLayer& layer = *byName.value(name);
        if (isWorkbook)
            return readXlsSheet(layer, fileName);
        requireMatchingMid(path, static_cast<std::size_t>(layer.GetFeatureCount()),
                           layer.GetLayerDefn()->GetFieldCount() > 0);
        // Other formats are UTF-8 by their own rules, or say what they are.
        const bool mayBeLegacy = isRaw || (!hasDbf && !layer.TestCapability(OLCStringsAsUTF8));
        Source source = readFeatures(layer, fileName, mayBeLegacy ? options.encoding : QString());
        if (!source.legacyText.samples.isEmpty() && !mayBeLegacy && !options.encoding.isEmpty())
            return readFeatures(layer, fileName, options.encoding);
        return source;
    };
    return readChosen(layers, options);
}

} // namespace sympatry
