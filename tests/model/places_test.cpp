#include "model/io/region_file.h"
#include "model/run/scope.h"
#include "tests/support/checks.h"
#include "tests/support/made_files.h"

using namespace sympatry;
using namespace sympatry::testing;

namespace {

double span(const std::shared_ptr<const DataSet>& data) {
    return length(data->pattern.points.back() - data->pattern.points.front());
}

} // namespace

class PlacesTest : public QObject {
    Q_OBJECT

    /// 0.01° apart along the parallel of 60° N, which is 558.0 m on the ellipsoid and 556.0 m on the sphere.
    QString twoTrees() const {
        return m_files.geoJson("two.geojson",
                               {feature("Point", "[3, 60]"), feature("Point", "[3.01, 60]", "ash")});
    }

    MadeFiles m_files;

private slots:
    void everySystemGivesDistancesOnTheGround_data() {
        QTest::addColumn<bool>("isConverted");
        QTest::newRow("EPSG:3857") << true;
        QTest::newRow("EPSG:4087") << true;
        QTest::newRow("EPSG:6933") << true;
        QTest::newRow("EPSG:32640") << true;
        QTest::newRow("EPSG:4807") << true;
        QTest::newRow("EPSG:32631") << false;
        QTest::newRow("EPSG:3035") << false;
    }

    void everySystemGivesDistancesOnTheGround() {
        QFETCH(const bool, isConverted);
        const QByteArray system = QTest::currentDataTag();
        const auto data = dataIn(
            m_files.converted(twoTrees(), system.sliced(5) + ".gpkg", ("-t_srs " + system).constData()));
        VERIFY_NEAR(span(data), 557, 2.5);
        QCOMPARE(warningsOf(data).contains("converted"), isConverted);
    }

    void aConvertedFileKeepsItsOwnCoordinatesForThoseWhoAsk() {
        const QString path = m_files.converted(twoTrees(), "mercator.gpkg", "-t_srs EPSG:3857");
        const auto kept = dataIn(path, {.keepsProjection = true});
        VERIFY_NEAR(span(kept), 1113.19, 0.01);
        VERIFY_CONTAINS(warningsOf(kept), "100% too long. The coordinates are used as they stand");
        const auto data = dataIn(path, {}, {.x = "x", .y = "y"});
        VERIFY_NEAR(span(data), 556, 0.1);
        const Region square = regionInOriginal(ringOf(kept->boundsInFile.grownBy(500)), data->frame);
        VERIFY_NEAR(square.area(), 2113.19 * 1000 / 4, 2000);
        QCOMPARE(data->pointsIn(data->rowsIn(square)), 2U);
    }

    void polygonsInMercatorGetTheirTrueArea() {
        const QString degrees = m_files.geoJson(
            "cell.geojson", {feature("Polygon", "[[[27,60],[27.1,60],[27.1,60.1],[27,60.1],[27,60]]]")});
        VERIFY_NEAR(dataIn(m_files.converted(degrees, "cell.gpkg", "-t_srs EPSG:3857"))->units->area() /
                        dataIn(degrees)->units->area(),
                    1, 1e-5);
    }

    void filesAreStackedByWhatTheirSystemsMean() {
        const QString zone = m_files.converted(twoTrees(), "zone.gpkg", "-t_srs EPSG:32631");
        const QString renamed = m_files.converted(twoTrees(), "renamed.shp", "-t_srs EPSG:32631");
        const QString other = m_files.converted(twoTrees(), "other.shp", "-t_srs EPSG:32632");
        m_files.file("renamed.prj",
                     readFile(m_files.path("renamed.prj")).replace("WGS_1984_UTM_Zone_31N", "Our grid"));
        m_files.file("other.prj",
                     readFile(m_files.path("other.prj")).replace("WGS_1984_UTM_Zone_32N", "Our grid"));
        const auto data = makeDataSet(readSources({renamed, zone, other, twoTrees()}));
        QCOMPARE(data->pattern.size(), 8U);
        VERIFY_NEAR(data->bounds.width(), 557.8, 0.1);
        VERIFY_NEAR(data->bounds.height(), 0, 0.1);
    }

    void wktFollowsItsSrid() {
        VERIFY_NEAR(span(dataFrom("geom\nSRID=4326;POINT(3 60)\nSRID=4326;POINT(3.01 60)\n")), 556, 0.1);
        const auto read = [](const QByteArray& text) { return makeDataSet(readSourceFrom(text, "a.csv")); };
        VERIFY_NEAR(
            span(
                read("geom\nSRID=3857;POINT(333958.47 8399737.89)\nSRID=3857;POINT(335071.67 8399737.89)\n")),
            556, 0.1);
        VERIFY_NEAR(span(read("geom\nSRID=3857;POINT(333958.47 8399737.89)\nSRID=4326;POINT(3.01 60)\n")),
                    556, 0.1);
    }

    void degreesInSeveralColumnsAreJoined() {
        for (const char* text : {"lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n-33,30,36,-0,15,0\n",
                                 "LatD,LatM,LatS,LatH,LongD,LongM,LongS,LongH\n33,30,36,S,0,15,0,W\n",
                                 "Latitude,Min,NS,Longitude,Min,EW\n33,30.6,S,0,15,W\n",
                                 "lat,N/S,lon,E/W\n33.51,South,0.25,West\n",
                                 "lat,lat_min,lat_max,lon,lon_min,lon_max\n-33.51,3,9,-0.25,3,9\n"}) {
            const auto data = dataFrom(text);
            QVERIFY2(*data->columns.lonLat && length(data->boundsInFile.low - Point{-0.25, -33.51}) < 1e-12,
                     text);
        }
    }

    // The two points are at 5.99° and 6.01° E, 52° N.
    void utmZonesAreNeverMixed() {
        const QByteArray text =
            "easting,northing,zone,sp\n705242.9,5765259.9,31U,a\n294757.1,5765259.9,32U,b\n";
        VERIFY_NEAR(span(dataFrom(text)), 1369, 3);
        QCOMPARE(*dataFrom(text, {.where = Condition::parse("zone=31U")})->columns.x, "easting");
        VERIFY_CONTAINS(warningsOf(dataFrom(text, {.x = "easting", .y = "northing"})),
                        "more than one UTM zone");
        VERIFY_CONTAINS(refusal([&] { dataFrom(QByteArray(text).replace("U,", ",")); }), "hemisphere");
        QVERIFY(dataFrom(QByteArray(text).replace("U,", "S,"))->boundsInFile.high.y < 0);
        QCOMPARE(warningsOf(dataFrom("easting,northing,zone,sp\n705242,5765259,1,a\n705300,5765200,2,b\n")),
                 "");
    }

    void dotsBetweenThousandsAreNoDecimals() {
        QCOMPARE(dataFrom("x;y\n512.067;5.712.424\n512.382;5.712.128\n")->boundsInFile.width(), 315.0);
        const QByteArray unclear = "x;y;dbh\n512.067;212.424;1,5\n512.382;212.128;2\n";
        const std::optional<Doubt> doubt = dataFrom(unclear)->doubt;
        QVERIFY(doubt);
        QCOMPARE(dataFrom(unclear, doubt->answers[1].choice)->boundsInFile.width(), 315.0);
        QVERIFY(!dataFrom(unclear, doubt->answers[0].choice)->doubt);
    }

    void whatMayBeDegreesIsAskedAboutAndPlotsAreNot() {
        const auto inBox = [](Box box, const QByteArray& header) {
            Random random(3, 0);
            QByteArray text = header + '\n';
            for (int i = 0; i < 60; ++i)
                text += QString("%1,%2\n")
                            .arg(box.low.x + box.width() * random.uniform())
                            .arg(box.low.y + box.height() * random.uniform())
                            .toUtf8();
            return dataFrom(text);
        };
        for (const Box wide : {Box{{-10, 36}, {30, 68}},
                               {{75, 18}, {135, 53}},
                               {{-170, -55}, {175, 70}},
                               {{-17, -34}, {50, 35}}}) {
            const auto data = inBox(wide, "x,y");
            QVERIFY(data->doubt && !*data->columns.lonLat);
            QVERIFY(*makeDataSet(data->source, data->doubt->answers[1].choice)->columns.lonLat);
            QVERIFY(!inBox(wide, "lon,lat")->doubt);
        }
        for (const Box plot :
             {Box{{0, 0}, {1, 1}}, {{0, 0}, {50, 20}}, {{-12, -12}, {12, 12}}, {{0, -40}, {40, 0}}}) {
            QVERIFY(!inBox(plot, "x,y")->doubt);
            VERIFY_CONTAINS(warningsOf(inBox(plot, "lon,lat")), "--planar");
        }
    }

    void aWindowInOtherCoordinatesIsNamedAsSuch() {
        const auto degrees = dataIn(twoTrees());
        const QString metres =
            m_files.file("metres.csv", "x,y\n500000,6650000\n501000,6650000\n501000,6652000\n");
        VERIFY_CONTAINS(refusal([&] { readRegion(metres, degrees->frame); }), "names no coordinate system");
        const auto data = dataIn(metres);
        const Region square =
            readRegion(m_files.file("degrees.csv", "x,y\n2.9,59.9\n3.1,60.1\n"), data->frame);
        VERIFY_CONTAINS(refusal([&] {
                            makeScope(data,
                                      {.window = std::make_shared<const Window>(Window::polygon(square))});
                        }),
                        "One seems to be in degrees");
    }

    void anOutlineMayBeATable() {
        const auto area = [this](const QByteArray& text) {
            return readRegion(m_files.file("outline.csv", text), {}).area();
        };
        QCOMPARE(area("x,y\n0,0\n100,0\n110,60\n100,100\n0,100\n0,0\n"), 10500.0);
        QCOMPARE(area("corner,x,y\nSW,0,0\nSE,4,0\nNW,0,5\nNE,4,5\n"), 20.0);
        QCOMPARE(area("xmin,xmax,ymin,ymax\n0,4,1,6\n"), 20.0);
        QCOMPARE(area("x,y,part\n1,1,b\n2,1,b\n2,3,b\n0,0,a\n9,0,a\n9,9,a\n0,9,a\n20,0,c\n22,0,c\n22,2,c\n"),
                 82.0);
        VERIFY_CONTAINS(refusal([&] { area("x,y\n0,0\n9,9\n9,0\n0,9\n-1,5\n"); }), "in order round the edge");
    }

    void patternFilesStateTheirWindow() {
        const auto programita = dataFrom("0 50 0 20 3\n1.5 2 1 0\n30 4 0 1\n7 8 1 0\n");
        QCOMPARE(programita->classNames, (QStringList{"pattern 1", "pattern 2"}));
        QCOMPARE(programita->classSizes, (std::vector<std::size_t>{2, 1}));
        QCOMPARE(statedWindowOf(*programita)->area(), 1000.0);
        const auto marked =
            dataIn(m_files.file("a.mcf", "0\t50\t0\t20\t9\n1.5\t2\t1\t12.5\t0\n30\t4\t2\t0\t7.5\n"));
        QCOMPARE(marked->classNames, (QStringList{"1", "2"}));
        QCOMPARE(marked->table().column("mark 2").at(1), "7.5");
        VERIFY_CONTAINS(warningsOf(marked), "says that it has 9 points, but it has 2");
        const auto ripley = dataFrom("3\nPINES 1970\n0 96 0 100 10\n1 99 1 72\n2 62\n-EOR-\n");
        QCOMPARE(ripley->boundsInFile, (Box{{0.1, 6.2}, {0.2, 9.9}}));
        QCOMPARE(statedWindowOf(*ripley)->area(), 96.0);
        QCOMPARE(readDelimited("0 50 0 20 9\n1 2 3 4 5\n", "plain.txt").table.rowCount(), 2U);
    }
};

QTEST_GUILESS_MAIN(PlacesTest)
#include "places_test.moc"
