#include "model/io/layer_writer.h"

#include "model/data/numbers.h"
#include "model/data/place_reader.h"
#include "model/io/crs.h"
#include "model/io/files.h"
#include "model/io/gdal_support.h"
#include "model/io/output_paths.h"
#include "model/messages.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QUuid>

namespace sympatry {
namespace {

/// Codes stay text: one with leading zeros, and 1.10 beside 1.1.
bool holdsQuantities(const TextTable& attributes, qsizetype column) {
    QHash<double, QString> spellings;
    return std::all_of(attributes.begin() + 1, attributes.end(), [&](const QStringList& row) {
        const QString& cell = row[column];
        if (isMissing(cell.toStdString()))
            return true;
        bool isNumber = false;
        const double number = cell.toDouble(&isNumber);
        if (!isNumber || (cell.size() > 1 && cell[0] == '0' && cell[1].isDigit()))
            return false;
        const bool isNew = !spellings.contains(number) || !cell.contains('.');
        if (isNew && cell.contains('.'))
            spellings[number] = cell;
        return isNew || spellings[number] == cell;
    });
}

bool addFields(OGRLayer& layer, const TextTable& attributes, const ColumnChoice& columns) {
    QStringList taken{"fid", "geom"};
    for (qsizetype column = 0; column < attributes.front().size(); ++column) {
        QString name = attributes.front()[column];
        const bool isLabel = name == columns.label || name == columns.secondLabel;
        const bool numeric =
            holdsQuantities(attributes, column) &&
            !(isLabel && std::any_of(attributes.begin() + 1, attributes.end(),
                                     [column](const QStringList& row) { return row[column].contains('.'); }));
        while (taken.contains(name, Qt::CaseInsensitive))
            name += '_';
        taken << name;
        OGRFieldDefn field(name.toUtf8().constData(), numeric ? OFTReal : OFTString);
        if (layer.CreateField(&field) != OGRERR_NONE)
            return false;
    }
    return true;
}

/// With what a row of units said of it.
QString headingOf(const Table& table, const Column& column) {
    const auto unit = table.units.find(column.name());
    return unit == table.units.end() ? column.name() : QString("%1 (%2)").arg(column.name(), unit->second);
}

std::unique_ptr<OGRMultiPolygon> geometryOf(const Region& region) {
    auto all = std::make_unique<OGRMultiPolygon>();
    for (const Polygon& part : region.parts()) {
        OGRPolygon polygon;
        const auto add = [&](const Ring& ring) {
            OGRLinearRing line;
            for (const Point vertex : ring)
                line.addPoint(vertex.x, vertex.y);
            polygon.addRing(&line);
        };
        add(part.outer);
        std::ranges::for_each(part.holes, add);
        polygon.closeRings();
        all->addGeometry(&polygon);
    }
    return all;
}

} // namespace

void requireDataEnding(const QString& path) {
    if (QStringList{"shp", "geojson", "json", "kml", "kmz", "fgb", "gpx", "mif"}.contains(endingOf(path)))
        requireEnding(path, {"gpkg", "csv"});
    if (endingOf(path) != "gpkg")
        requireTableEnding(path);
}

void saveData(const DataSet& data, const QString& path) {
    requireDataEnding(path);
    const bool isLayer = path.endsWith(".gpkg", Qt::CaseInsensitive);
    const RowMask used = data.rowsWhere([](std::size_t) { return true; });
    // Without their coordinate system, a file's own x and y would be taken for true distances.
    const auto& original = data.frame.originalCrs.isEmpty() ? std::nullopt : data.source->geometry->original;
    std::vector<const Column*> columns;
    TextTable table(1);
    for (const Column& column : data.table().columns)
        if (!original || (column.name() != original->xColumn && column.name() != original->yColumn))
            table.front() << headingOf(data.table(), *columns.emplace_back(&column));
    RowMask omitted(used.size());
    for (const SkippedRows& each : data.omissions)
        for (const std::uint32_t row : each.rows)
            omitted[row] = true;
    std::vector<std::uint32_t> rows;
    for (std::uint32_t row = 0; row < used.size(); ++row) {
        if (omitted[row] || (isLayer && !used[row]))
            continue;
        rows.push_back(row);
        table << QStringList();
        for (const Column* column : columns)
            table.back() << toQString(column->at(row));
    }
    if (isLayer)
        saveLayer(data, rows, table, path);
    else
        saveTable(table, path);
}

void saveLayer(const DataSet& data, std::span<const std::uint32_t> rows, const TextTable& attributes,
               const QString& path) {
    requireEnding(path, {"gpkg"});
    setUpGdal();
    // Made in memory, since GDAL does not report a disk that fills while it closes a file.
    const QByteArray draft = "/vsimem/" + QUuid::createUuid().toByteArray(QUuid::Id128) + ".gpkg";
    const auto discard = qScopeGuard([&] { VSIUnlink(draft.constData()); });
    GDALDatasetUniquePtr file(GetGDALDriverManager()->GetDriverByName("GPKG")->Create(
        draft.constData(), 0, 0, 0, GDT_Unknown, nullptr));
    OGRSpatialReference crs = crsFrom(crsOf(data.frame));
    OGRLayer* layer =
        file ? file->CreateLayer(QFileInfo(path).completeBaseName().toUtf8().constData(),
                                 crs.IsEmpty() ? nullptr : &crs, data.units ? wkbMultiPolygon : wkbPoint)
             : nullptr;
    bool written = layer != nullptr && addFields(*layer, attributes, data.columns) &&
                   file->StartTransaction() == OGRERR_NONE;

    const auto places =
        data.units ? std::nullopt : std::make_optional<PlaceReader>(data.table(), data.columns);
    for (qsizetype i = 0; written && i < std::ssize(rows); ++i) {
        OGRFeature feature(layer->GetLayerDefn());
        for (int field = 0; field < attributes.front().size(); ++field)
            if (const std::string cell = attributes[i + 1][field].toStdString(); !isMissing(cell))
                feature.SetField(field, cell.c_str());
        if (places) {
            const Point place = places->placeOf(*places->cellsAt(rows[i]));
            feature.SetGeometryDirectly(new OGRPoint(place.x, place.y));
        } else {
            feature.SetGeometryDirectly(geometryOf(*(*data.source->outlines)[rows[i]]).release());
        }
        written = layer->CreateFeature(&feature) == OGRERR_NONE;
    }
    if (!written || file->CommitTransaction() != OGRERR_NONE)
        refuse(QString("%1 could not be written (%2). Save it as CSV.")
                   .arg(QFileInfo(path).fileName(), QString::fromUtf8(CPLGetLastErrorMsg())));
    file.reset();
    vsi_l_offset size = 0;
    const GByte* bytes = VSIGetMemFileBuffer(draft.constData(), &size, FALSE);
    writeFile(path,
              QByteArray::fromRawData(reinterpret_cast<const char*>(bytes), static_cast<qsizetype>(size)));
}

} // namespace sympatry
