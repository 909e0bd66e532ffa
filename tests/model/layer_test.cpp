#include "model/analysis/table_analysis.h"
#include "model/data/unit_set.h"
#include "model/io/files.h"
#include "model/io/gdal_support.h"
#include "model/io/region_file.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QTemporaryDir>

#include <gdal_utils.h>

#include <numbers>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

QByteArray feature(const QByteArray& type, const QByteArray& coordinates, const QByteArray& species = "oak") {
    return R"({"type":"Feature","properties":{"species":")" + species + R"("},"geometry":{"type":")" + type +
           R"(","coordinates":)" + coordinates + "}}";
}

} // namespace

class LayerTest : public QObject {
    Q_OBJECT

    QString geoJson(const QString& name, const QByteArrayList& features) const {
        writeFile(m_folder.filePath(name),
                  R"({"type":"FeatureCollection","features":[)" + features.join(',') + "]}");
        return m_folder.filePath(name);
    }

    QString converted(const QString& path, const QString& name, const char* arguments) const {
        GDALDatasetH source = openVectorFile(path).release();
        CPLStringList list(CSLTokenizeString(arguments));
        GDALVectorTranslateOptions* options = GDALVectorTranslateOptionsNew(list.List(), nullptr);
        GDALClose(
            GDALVectorTranslate(qPrintable(m_folder.filePath(name)), nullptr, 1, &source, options, nullptr));
        GDALVectorTranslateOptionsFree(options);
        GDALClose(source);
        return m_folder.filePath(name);
    }

    QString finnishTrees() const {
        return geoJson("trees.geojson",
                       {feature("Point", "[27, 60]"), feature("Point", "[27.0015, 60]", "ash"),
                        feature("MultiPoint", "[[27, 60.001], [27, 60.01]]")});
    }

    QTemporaryDir m_folder;

private slots:
    // In degrees the first oak's neighbour is the oak to its north; on the ground it is the ash.
    void everyFormatGivesTheSameNeighboursOnTheGround() {
        const QString trees = finnishTrees();
        for (const QString& path : {trees, converted(trees, "degrees.gpkg", ""),
                                    converted(trees, "utm.shp", "-t_srs EPSG:32635 -explodecollections")}) {
            const auto data = makeDataSet(readSource(path));
            QCOMPARE(*data->columns.lonLat, !path.endsWith("shp"));
            QCOMPARE(data->frame.unit, "m");
            const auto table = resultOf<TableResult>(tableJob(data, {}));
            QCOMPARE(table->summary.at(1, 0).observed, 1.0);
            QCOMPARE(table->summary.at(1, 1).observed, 2.0);
        }
    }

    void plotCoordinatesInGeoJsonAreNotDegrees() {
        const auto data = makeDataSet(readSource(geoJson("plot.geojson", {feature("Point", "[5, 400]")})));
        QVERIFY(!*data->columns.lonLat);
        QCOMPARE(data->pattern.points.front().y, 400.0);
    }

    void polygonsMoveToThePointsCoordinateSystem() {
        const QString south = geoJson(
            "south.geojson", {feature("Polygon", "[[[26,59],[28,59],[28,60.005],[26,60.005],[26,59]]]")});
        const QString trees = finnishTrees();
        const auto degrees = makeDataSet(readSource(trees));
        QCOMPARE(degrees->rowsIn(readRegion(south, degrees->frame)), (RowMask{true, true, true, false}));
        const QString near =
            geoJson("near.geojson",
                    {feature("Polygon", "[[[26.99,59.99],[27.01,59.99],[27,60.005],[26.99,59.99]]]")});
        const auto metres = makeDataSet(readSource(converted(trees, "metres.gpkg", "-t_srs EPSG:32635")));
        QCOMPARE(metres->rowsIn(readRegion(near, metres->frame)), (RowMask{true, true, true, false}));
    }

    void overlappingPolygonsAreUnited() {
        const QString path =
            geoJson("two.geojson", {feature("Polygon", "[[[0,0],[2,0],[2,2],[0,2],[0,0]]]"),
                                    feature("Polygon", "[[[1,1],[1,3],[3,3],[3,1],[1,1]]]")});
        QCOMPARE(readRegion(path, {}).area(), 7.0);
    }

    void polygonLayersAreRepairedAndProjected() {
        const QString path =
            geoJson("units.geojson",
                    {feature("Polygon", "[[[27,60],[27.1,60.1],[27.1,60],[27,60.1],[27,60]]]", "01"),
                     feature("Polygon", "[[[27.1,60],[27.2,60],[27.2,60.1],[27.1,60.1],[27.1,60]]]", "02"),
                     feature("Polygon", "[]", "03")});
        for (const QString& file : {path, converted(path, "units.kml", "-f KML -where species<>'03'"),
                                    converted(path, "units.shp", "")}) {
            const auto data = makeDataSet(readSource(file));
            QCOMPARE(data->units->size(), 2U);
            VERIFY_CONTAINS(data->warnings.join(' '), "Repaired 1 outline");
            // A tenth of a degree each way at 60° N, and half as much again.
            VERIFY_NEAR(data->units->area(),
                        1.5 * 11119.5 * 11119.5 * std::cos(60.05 * std::numbers::pi / 180), 3e4);
            QCOMPARE(data->units->neighbours()[0].size(), 1U);
        }
        VERIFY_CONTAINS(makeDataSet(readSource(path))->warnings.join(' '), "without any area");
        VERIFY_CONTAINS(refusal([&] {
                            readSource(
                                geoJson("mixed.geojson", {feature("Polygon", "[[[0,0],[1,0],[0,1],[0,0]]]"),
                                                          feature("LineString", "[[0,0],[1,1]]")}));
                        }),
                        "feature 2 is a line string among polygons");

        const auto join = [&](const QByteArray& text) {
            return joined(*readSource(path), "species", readDelimited(text, "rates.csv").table, "code");
        };
        const auto source = join("code,rate\n02,7\n1,8\n");
        QCOMPARE(source->table.column("rate").at(1), "7");
        QCOMPARE(source->table.column("rate").at(0), "");
        VERIFY_CONTAINS(source->warnings.join(' '), "leading zeros");
        VERIFY_CONTAINS(refusal([&] { join("code,rate\n1,7\n2,8\n"); }), "No key matches");
        VERIFY_CONTAINS(refusal([&] { join("code,rate\n01,7\n01,8\n"); }), "second time");
    }

    void topoJsonOpens() {
        writeFile(
            m_folder.filePath("two.topojson"),
            R"({"type":"Topology","arcs":[[[1,0],[1,1]],[[1,1],[0,1],[0,0],[1,0]],[[1,0],[2,0],[2,1],[1,1]]],
"objects":{"plots":{"type":"GeometryCollection","geometries":[{"type":"Polygon","arcs":[[0,1]]},{"type":"Polygon","arcs":[[2,-1]]}]}}})");
        QCOMPARE(makeDataSet(readSource(m_folder.filePath("two.topojson")))->units->area(), 2.0);
    }

    void faultsAreNamed() {
        const QString bowTie =
            geoJson("bow.geojson", {feature("Polygon", "[[[0,0],[2,2],[2,0],[0,2],[0,0]]]")});
        VERIFY_CONTAINS(refusal([&] { readRegion(bowTie, {}); }), "feature 1: the outline crosses itself");

        VERIFY_CONTAINS(refusal([&] { readRegion(finnishTrees(), {}); }), "no polygons");
        VERIFY_CONTAINS(refusal([&] { readSource(finnishTrees(), "stems"); }), "Its layers are trees");
        const QString shapes = converted(finnishTrees(), "lone.shp", "-explodecollections");
        QVERIFY(QFile::remove(m_folder.filePath("lone.dbf")));
        VERIFY_CONTAINS(refusal([&] { readSource(shapes); }), "needs lone.dbf");
        writeFile(m_folder.filePath("cut.gpkg"), "not a database");
        VERIFY_CONTAINS(refusal([&] { readSource(m_folder.filePath("cut.gpkg")); }), "damaged");
    }
};

QTEST_GUILESS_MAIN(LayerTest)
#include "layer_test.moc"
