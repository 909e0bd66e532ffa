#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/data/unit_set.h"
#include "model/io/files.h"
#include "model/io/region_file.h"
#include "tests/support/checks.h"
#include "tests/support/made_files.h"

#include <numbers>

using namespace sympatry;
using namespace sympatry::testing;

class LayerTest : public QObject {
    Q_OBJECT

    QString finnishTrees() const {
        return m_files.geoJson("trees.geojson",
                               {feature("Point", "[27, 60]"), feature("Point", "[27.0015, 60]", "ash"),
                                feature("MultiPoint", "[[27, 60.001], [27, 60.01]]")});
    }

    MadeFiles m_files;

private slots:
    // In degrees the first oak's neighbour is the oak to its north; on the ground it is the ash.
    void everyFormatGivesTheSameNeighboursOnTheGround() {
        const QString trees = finnishTrees();
        for (const QString& path :
             {trees, m_files.converted(trees, "degrees.gpkg", ""),
              m_files.converted(trees, "utm.shp", "-t_srs EPSG:32635 -explodecollections")}) {
            const auto data = makeDataSet(readSource(path));
            QCOMPARE(*data->columns.lonLat, !path.endsWith("shp"));
            QCOMPARE(data->frame.unit, "m");
            const auto table = resultOf<MatrixResult>(matrixAnalysis().job(data, {}));
            QCOMPARE(table->summary.at(1, 0).observed, 1.0);
            QCOMPARE(table->summary.at(1, 1).observed, 2.0);
        }
    }

    void plotCoordinatesInGeoJsonAreNotDegrees() {
        const auto data =
            makeDataSet(readSource(m_files.geoJson("plot.geojson", {feature("Point", "[5, 400]")})));
        QVERIFY(!*data->columns.lonLat);
        QCOMPARE(data->pattern.points.front().y, 400.0);
    }

    void polygonsMoveToThePointsCoordinateSystem() {
        const QString south = m_files.geoJson(
            "south.geojson", {feature("Polygon", "[[[26,59],[28,59],[28,60.005],[26,60.005],[26,59]]]")});
        const QString trees = finnishTrees();
        const auto degrees = makeDataSet(readSource(trees));
        QCOMPARE(degrees->rowsIn(readRegion(south, degrees->frame)), (RowMask{true, true, true, false}));
        const QString nearby = m_files.geoJson(
            "near.geojson",
            {feature("Polygon", "[[[26.99,59.99],[27.01,59.99],[27,60.005],[26.99,59.99]]]")});
        const auto metres =
            makeDataSet(readSource(m_files.converted(trees, "metres.gpkg", "-t_srs EPSG:32635")));
        QCOMPARE(metres->rowsIn(readRegion(nearby, metres->frame)), (RowMask{true, true, true, false}));
    }

    void overlappingPolygonsAreUnited() {
        const QString path =
            m_files.geoJson("two.geojson", {feature("Polygon", "[[[0,0],[2,0],[2,2],[0,2],[0,0]]]"),
                                            feature("Polygon", "[[[1,1],[1,3],[3,3],[3,1],[1,1]]]")});
        QCOMPARE(readRegion(path, {}).area(), 7.0);
    }

    void polygonLayersAreRepairedAndProjected() {
        const QString path = m_files.geoJson(
            "units.geojson",
            {feature("Polygon", "[[[27,60],[27.1,60.1],[27.1,60],[27,60.1],[27,60]]]", "01"),
             feature("Polygon", "[[[27.1,60],[27.2,60],[27.2,60.1],[27.1,60.1],[27.1,60]]]", "02"),
             feature("Polygon", "[]", "03")});
        for (const QString& file : {path, m_files.converted(path, "units.kml", "-f KML -where species<>'03'"),
                                    m_files.converted(path, "units.shp", "")}) {
            const auto data = makeDataSet(readSource(file));
            QCOMPARE(data->units->size(), 2U);
            VERIFY_CONTAINS(data->warnings.texts().join(' '), "Repaired 1 outline");
            // A tenth of a degree each way at 60° N, and half as much again.
            VERIFY_NEAR(data->units->area(),
                        1.5 * 11119.5 * 11119.5 * std::cos(60.05 * std::numbers::pi / 180), 3e4);
            QCOMPARE(data->units->neighbours()[0].size(), 1U);
        }
        VERIFY_CONTAINS(makeDataSet(readSource(path))->warnings.texts().join(' '), "without any area");
        VERIFY_CONTAINS(refusal([&] {
                            readSource(m_files.geoJson("mixed.geojson",
                                                       {feature("Polygon", "[[[0,0],[1,0],[0,1],[0,0]]]"),
                                                        feature("LineString", "[[0,0],[1,1]]")}));
                        }),
                        "feature 2 is a line string among polygons");

        const auto join = [&](const QByteArray& text) {
            return joined(*readSource(path), "species", readDelimited(text, "rates.csv"), "code");
        };
        const auto source = join("code,rate\n02,7\n1,8\n");
        QCOMPARE(source->table.column("rate").at(1), "7");
        QCOMPARE(source->table.column("rate").at(0), "");
        VERIFY_CONTAINS(source->warnings.texts().join(' '), "leading zeros");
        VERIFY_CONTAINS(refusal([&] { join("code,rate\n1,7\n2,8\n"); }), "No key matches");
        VERIFY_CONTAINS(refusal([&] { join("code,rate\n01,7\n01,8\n"); }), "second time");
    }

    void topoJsonOpens() {
        writeFile(
            m_files.path("two.topojson"),
            R"({"type":"Topology","arcs":[[[1,0],[1,1]],[[1,1],[0,1],[0,0],[1,0]],[[1,0],[2,0],[2,1],[1,1]]],
"objects":{"plots":{"type":"GeometryCollection","geometries":[{"type":"Polygon","arcs":[[0,1]]},{"type":"Polygon","arcs":[[2,-1]]}]}}})");
        QCOMPARE(makeDataSet(readSource(m_files.path("two.topojson")))->units->area(), 2.0);
    }

    void faultsAreNamed() {
        const QString bowTie =
            m_files.geoJson("bow.geojson", {feature("Polygon", "[[[0,0],[2,2],[2,0],[0,2],[0,0]]]")});
        VERIFY_CONTAINS(refusal([&] { readRegion(bowTie, {}); }), "feature 1: the outline crosses itself");

        VERIFY_CONTAINS(refusal([&] { readRegion(finnishTrees(), {}); }), "no polygons");
        VERIFY_CONTAINS(refusal([&] { readSource(finnishTrees(), {"stems"}); }), "Its layers are trees");
        const QString shapes = m_files.converted(finnishTrees(), "lone.shp", "-explodecollections");
        QVERIFY(QFile::remove(m_files.path("lone.dbf")));
        VERIFY_CONTAINS(refusal([&] { readSource(shapes); }), "needs lone.dbf");
        writeFile(m_files.path("cut.gpkg"), "not a database");
        VERIFY_CONTAINS(refusal([&] { readSource(m_files.path("cut.gpkg")); }), "damaged");
    }
};

QTEST_GUILESS_MAIN(LayerTest)
#include "layer_test.moc"
