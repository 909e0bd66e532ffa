#include "model/io/layer_writer.h"

#include "model/data/coordinates.h"
#include "model/data/numbers.h"
#include "model/io/gdal_support.h"
#include "model/io/text_file.h"
#include "model/messages.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace sympatry {
namespace {

bool addFields(OGRLayer& layer, const TextTable& attributes) {
    QStringList taken{"fid", "geom"};
    for (qsizetype column = 0; column < attributes.front().size(); ++column) {
        // A code with leading zeros stays text.
        const bool numeric =
            std::all_of(attributes.begin() + 1, attributes.end(), [column](const QStringList& row) {
                const QString& cell = row[column];
                bool isNumber = false;
                cell.toDouble(&isNumber);
                return isMissing(cell.toStdString()) ||
                       (isNumber && !(cell.size() > 1 && cell[0] == '0' && cell[1].isDigit()));
            });
        QString name = attributes.front()[column];
        while (taken.contains(name, Qt::CaseInsensitive))
            name += '_';
        taken << name;
        OGRFieldDefn field(name.toUtf8().constData(), numeric ? OFTReal : OFTString);
        if (layer.CreateField(&field) != OGRERR_NONE)
            return false;
    }
    return true;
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

void saveData(const DataSet& data, const QString& path) {
    const bool isLayer = path.endsWith(".gpkg", Qt::CaseInsensitive);
    const RowMask used = data.rowsWhere([](std::size_t) { return true; });
    TextTable table{data.table().columnNames()};
    std::vector<std::uint32_t> rows;
    for (std::uint32_t row = 0; row < used.size(); ++row) {
        if (isLayer ? !used[row] : data.source->isDeleted(row))
            continue;
        rows.push_back(row);
        table << QStringList();
        for (const Column& column : data.table().columns)
            table.back() << toQString(column.at(row));
    }
    if (isLayer)
        saveLayer(data, rows, table, path);
    else
        saveTable(table, path);
}

void saveLayer(const DataSet& data, std::span<const std::uint32_t> rows, const TextTable& attributes,
               const QString& path) {
    setUpGdal();
    // Written aside first, so that a failure cannot cost the old file.
    const QTemporaryDir folder;
    const QString draft = folder.filePath("layer.gpkg");
    GDALDatasetUniquePtr file(GetGDALDriverManager()->GetDriverByName("GPKG")->Create(
        draft.toUtf8().constData(), 0, 0, 0, GDT_Unknown, nullptr));
    OGRSpatialReference crs = crsOf(data.frame);
    OGRLayer* layer =
        file ? file->CreateLayer(QFileInfo(path).completeBaseName().toUtf8().constData(),
                                 crs.IsEmpty() ? nullptr : &crs, data.units ? wkbMultiPolygon : wkbPoint)
             : nullptr;
    bool written =
        layer != nullptr && addFields(*layer, attributes) && file->StartTransaction() == OGRERR_NONE;

    using Numbers = std::vector<std::optional<double>>;
    const auto xs = data.units ? Numbers() : readCoordinates(data.table(), *data.columns.x, Axis::X);
    const auto ys = data.units ? Numbers() : readCoordinates(data.table(), *data.columns.y, Axis::Y);
    for (qsizetype i = 0; written && i < std::ssize(rows); ++i) {
        OGRFeature feature(layer->GetLayerDefn());
        for (int field = 0; field < attributes.front().size(); ++field)
            if (const std::string cell = attributes[i + 1][field].toStdString(); !isMissing(cell))
                feature.SetField(field, cell.c_str());
        if (data.units)
            feature.SetGeometryDirectly(geometryOf(*(*data.source->outlines)[rows[i]]).release());
        else
            feature.SetGeometryDirectly(new OGRPoint(*xs[rows[i]], *ys[rows[i]]));
        written = layer->CreateFeature(&feature) == OGRERR_NONE;
    }
    if (!written || file->CommitTransaction() != OGRERR_NONE)
        refuse(QString("%1 could not be written (%2). Check that the disk has room.")
                   .arg(QFileInfo(path).fileName(), QString::fromUtf8(CPLGetLastErrorMsg())));
    file.reset();
    writeFile(path, readFile(draft));
}

} // namespace sympatry
