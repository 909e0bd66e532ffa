#include "model/data/coordinates.h"
#include "model/io/files.h"
#include "model/io/gdal_support.h"
#include "model/report/import_report.h"
#include "model/work_monitor.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QTemporaryDir>

using namespace sympatry;
using namespace sympatry::testing;

class FieldFilesTest : public QObject {
    Q_OBJECT

private slots:
    void anglesAreRead() {
        const double degrees = 52 + 13.0 / 60 + 5.4 / 3600;
        for (const char* text :
             {"52°13'05.4\"N", "N 52 13 5,4", "52°13.09′N", "52:13:05.4 N", "52d13m05.4s", "52° 13' 5.4''"})
            VERIFY_NEAR(parseAngle(text).value().degrees, degrees, 1e-12);
        QCOMPARE(parseAngle("0°30'W")->degrees, -0.5);
        QCOMPARE(parseAngle("-0°30'")->degrees, -0.5);
        QCOMPARE(parseAngle("4.25S")->degrees, -4.25);
        for (const char* text : {"12:30:00", "52.5", "52°61'N", "N52S", "-52°N", "52.5°30'", "1e5", "1E5"})
            QVERIFY2(!parseAngle(text), text);
        const auto data = dataFrom("sp;y;x\noak;52°30'N;4°15'W\nash;52°45'N;4°W\n");
        QVERIFY(*data->columns.lonLat);
        QCOMPARE(data->boundsInFile.low.x, -4.25);
        VERIFY_CONTAINS(refusal([] { dataFrom("x,y\n52°30'N,4°W\n"); }), "wrong axis");
    }

    void aWktColumnGivesCoordinates() {
        const auto data =
            dataFrom("WKT,species\nPOINT (300 4.5),oak\n\"POINT Z (1 2 9)\",ash\nPOINT EMPTY,elm\n");
        QCOMPARE(data->pattern.points.back().y, 4.5);
        QCOMPARE(data->skipped(), 1U);
        VERIFY_CONTAINS(refusal([] { dataFrom("WKT,sp\nPOINT (1 2),oak\n\"LINESTRING (1 2, 3 4)\",ash\n"); }),
                        "line 3");
    }

    void aGbifDownloadKeepsItsStrayQuotes() {
        const auto data = dataFrom("gbifID\tlocality\tspecies\tdecimalLatitude\tdecimalLongitude\n1\t\"Old "
                                   "Mill\tPica pica\t50.1\t4.2\n2\t6\"\tParus major\t50.2\t4.3\n");
        QCOMPARE(data->classNames, (QStringList{"Parus major", "Pica pica"}));
        QCOMPARE(data->boundsInFile.high.x, 4.3);
    }

    void unlabelledDegreesAreAskedAbout() {
        const QByteArray text = "x,y,sp\n4.351,50.846,a\n4.402,50.901,b\n";
        VERIFY_CONTAINS(refusal([&] { dataFrom(text); }), "look like longitude and latitude");
        QCOMPARE(dataFrom(text, {.lonLat = false})->frame.unit, "");
        QCOMPARE(dataFrom(text, {.lonLat = true})->frame.unit, "m");
    }

    void classesCombineMergeAndPool() {
        const QByteArray text =
            "x,y,genus,sp\n0,0,Acer,rubrum\n1,0,Acer,rubrum\n2,0,acer,rubrum\n3,0,Acer,\n4,0,Ulmus,alata\n";
        ColumnChoice choice{.label = "genus", .secondLabel = "sp"};
        QCOMPARE(dataFrom(text, choice)->classNames.size(), 4);
        choice.mergesLookAlikes = true;
        QCOMPARE(dataFrom(text, choice)->classNames, (QStringList{"Acer", "Acer rubrum", "Ulmus alata"}));
        choice.poolBelow = 3;
        QCOMPARE(dataFrom(text, choice)->classNames, (QStringList{"Acer rubrum", "rare (under 3)"}));
    }

    void stacksAreKeptDroppedOrJittered() {
        const QByteArray text = "x,y,sp\n0,0,a\n5,5,a\n5,5,a\n5,5,b\n9,9,b\n,1,b\n";
        const ImportReport report = importReport(
            *dataFrom(text), {.window = std::make_shared<const Window>(Window::rectangle({{0, 0}, {9, 7}}))});
        QCOMPARE(report.coincident, 2U);
        VERIFY_CONTAINS(report.text, "without coordinates: line 7");
        VERIFY_CONTAINS(report.text, "by up to 2, and must be clipped: line 6");
        QCOMPARE(dataFrom(text, {.coincident = Coincident::DropRepeats})->classSizes,
                 (std::vector<std::size_t>{2, 2}));
        const auto moved = dataFrom(text, {.coincident = Coincident::Jitter, .jitter = 0.1});
        QCOMPARE(Spots(moved->pattern.points).size(), 5U);
        QVERIFY(length(moved->pattern.points[2] - Point{5, 5}) <= 0.1 &&
                moved->pattern.points.back() == (Point{9, 9}));
    }

    void workbooksWithTitlesAndGpsFilesOpen() {
        const QTemporaryDir folder;
        setUpGdal();
        for (const auto& [driver, name] : {std::pair("XLSX", "book.xlsx"), {"ODS", "book.ods"}}) {
            GDALDatasetUniquePtr book(GetGDALDriverManager()->GetDriverByName(driver)->Create(
                qPrintable(folder.filePath(name)), 0, 0, 0, GDT_Unknown, nullptr));
            for (const char* sheetName : {"north", "south"}) {
                OGRLayer* sheet = book->CreateLayer(sheetName);
                for (const char* title : {"Census of 2020", " ", "  "}) {
                    OGRFieldDefn field(title, OFTString);
                    QCOMPARE(sheet->CreateField(&field), OGRERR_NONE);
                }
                for (const QByteArrayList& cells :
                     {QByteArrayList{"x", "y", "sp"}, {"1.5", "200", sheetName}, {"3", "4", "007"}}) {
                    OGRFeature row(sheet->GetLayerDefn());
                    for (int i = 0; i < 3; ++i)
                        row.SetField(i, cells[i].constData());
                    QCOMPARE(sheet->CreateFeature(&row), OGRERR_NONE);
                }
            }
            book.reset();
            const auto data = makeDataSet(readSource(folder.filePath(name), {"south"}));
            QCOMPARE(data->classNames, (QStringList{"007", "south"}));
            QCOMPARE(data->table().locate(0), name + QString(", row 3"));
        }
        writeFile(
            folder.filePath("walk.gpx"),
            R"(<?xml version="1.0"?><gpx version="1.1" creator="x"><wpt lat="50.1" lon="4.2"><name>a</name></wpt><wpt lat="50.2" lon="4.3"><name>b</name></wpt></gpx>)");
        writeFile(
            folder.filePath("walk.kml"),
            R"(<?xml version="1.0"?><kml><Document><Placemark><name>a</name><Point><coordinates>4.2,50.1,0</coordinates></Point></Placemark></Document></kml>)");
        for (const char* name : {"walk.gpx", "walk.kml"})
            QCOMPARE(makeDataSet(readSource(folder.filePath(name)))->boundsInFile.low.y, 50.1);
    }

    void readingCanBeCancelled() {
        WorkMonitor monitor;
        const WorkMonitor::Scope scope(monitor);
        monitor.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, exampleData("fires.csv"));
    }
};

QTEST_GUILESS_MAIN(FieldFilesTest)
#include "field_files_test.moc"
