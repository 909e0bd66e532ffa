#include "model/data/point_edits.h"
#include "tests/support/checks.h"
#include "tests/support/made_files.h"

using namespace sympatry;
using namespace sympatry::testing;

class ColumnsTest : public QObject {
    Q_OBJECT

private slots:
    void theRightColumnsAreTaken_data() {
        QTest::addColumn<QByteArray>("row");
        QTest::addColumn<QString>("taken");
        QTest::addColumn<bool>("hasRival");
        const auto add = [](const char* header, const QByteArray& row, const QString& taken,
                            bool hasRival = false) { QTest::newRow(header) << row << taken << hasRival; };
        add("X,x,y,species", "$i,$x,$y,$s", "x y species", true);
        add("X,x,Y,species", "$i,$x,$y,$s", "x Y species", true);
        add("X,X.1,Y,species", "$i,$x,$y,$s", "X.1 Y species", true);
        add("type,x,y,tree", "stem,$x,$y,$s", "x y tree");
        add("Tree ID  X coord  Y coord  Species name", "$i  $x  $y  $s tree", "X coord Y coord Species name");
        add("X,y,easting,northing,sp", "$i,$i,$x,$y,$s", "easting northing sp", true);
        add("Xfield,Yfield,sp", "$x,$y,$s", "Xfield Yfield sp");
        add("xRel,yRel,sp", "$x,$y,$s", "xRel yRel sp");
        add("lx,ly,crown_x,crown_y,sp", "$x,$y,$i,$i,$s", "lx ly sp");
        add("SiteLat,SiteLong,Taxon", "52.$i1,4.$i1,$s", "SiteLong SiteLat Taxon");
        add("x,y,observer,tree species", "$x,$y,$s,$s", "x y tree species", true);
        add("x,y,type,Common name", "$x,$y,$s,$s", "x y Common name", true);
        add("x,y,time,image,cause", "$x,$y,$s,$s,$s", "x y cause", true);
        add("x,y,species,status,observer", "$x,$y,$s,$s,$s", "x y species");
        add("Image\tClassification\tCentroid X µm\tCentroid Y µm", "a b.tif\t$s\t$x\t$y",
            "Centroid X µm Centroid Y µm Classification");
        add("Sample Name\tPhenotype\tCell X Position\tCell Y Position", "a\t$s\t$x\t$y",
            "Cell X Position Cell Y Position Phenotype");
        add("E,N,species,2010,2015", "$x,$y,$s,$i,$i", "E N species");
        add("tree,species,distance,azimuth", "$i,$s,$x,$y", "distance azimuth species");
    }

    void theRightColumnsAreTaken() {
        QFETCH(const QByteArray, row);
        QFETCH(const QString, taken);
        QFETCH(const bool, hasRival);
        const auto data = dataFrom(tableOf(QTest::currentDataTag(), row));
        QCOMPARE(QStringList({*data->columns.x, *data->columns.y, *data->columns.label}).join(' '), taken);
        QCOMPARE(data->pattern.size(), 40U);
        QVERIFY2(hasRival ? warningsOf(data).contains("also has") : data->warnings.isEmpty(),
                 qPrintable(warningsOf(data)));
    }

    void aColumnThatOnlyCountsTheRowsOrHasNoSpeciesIsPointedOut() {
        VERIFY_CONTAINS(warningsOf(dataFrom(tableOf("X,Y,sp", "$i,$y,$s"))), "row numbers");
        VERIFY_CONTAINS(warningsOf(dataFrom(tableOf("x,y,species", "$x,$y,"))), "“species” is empty");
    }

    void yearsAsHeadingsAreNoData() {
        const Source source =
            readDelimited(tableOf("along,across,tree,2010,2015", "$x,$y,$s,$i,$i"), "a.csv");
        QCOMPARE(source.table.columnNames(), (QStringList{"along", "across", "tree", "2010", "2015"}));
        QCOMPARE(source.table.rowCount(), 40U);
    }

    void anEpithetTakesItsGenusWhereItWouldMergeSpecies() {
        const QByteArray text = "x,y,Genus,Species\n0,0,Quercus,alba\n9,1,Morus,alba\n3,9,Quercus,rubra\n";
        QCOMPARE(dataFrom(text)->classNames, (QStringList{"Morus alba", "Quercus alba", "Quercus rubra"}));
        VERIFY_CONTAINS(warningsOf(dataFrom(text, {.label = "Species"})), "merges species");
        QCOMPARE(
            dataFrom("x,y,genus,species\n0,0,Pica,Pica pica\n9,9,Parus,Parus major\n")->classNames.front(),
            "Parus major");
    }

    void aRowOfUnitsGivesTheUnitAndMixedUnitsAreConverted() {
        const auto data = dataFrom("Tree,Position,\ntag,x,y\n,(m),cm\n1,2,300\n2,4,50\n");
        QCOMPARE(data->frame.unit, "m");
        QCOMPARE(data->boundsInFile, (Box{{2, 0.5}, {4, 3}}));
        const auto named = dataFrom("x_m,y_cm\n2,300\n4,50\n");
        QCOMPARE(named->boundsInFile, data->boundsInFile);
        VERIFY_CONTAINS(warningsOf(named), "units differ");
        QCOMPARE(withRowMoved(*named, 0, {1, 7})->boundsInFile, (Box{{1, 0.5}, {4, 7}}));
    }

    void distanceAndAzimuthRunClockwiseFromNorth() {
        const auto data = dataFrom("sp,dist (m),bearing\na,2,0\nb,3,90\nc,4,210\n");
        QCOMPARE(data->frame.unit, "m");
        VERIFY_NEAR(length(data->pattern.points[0] - Point{-2, -std::sqrt(12.0)}), 0, 1e-12);
        VERIFY_NEAR(length(data->pattern.points[1] - Point{0, 2}), 0, 1e-12);
        VERIFY_NEAR(length(data->pattern.points[2] - Point{3, 0}), 0, 1e-12);
        VERIFY_NEAR(length(withRowMoved(*data, 0, {-5, 1})->pattern.points[0] - Point{-5, 1}), 0, 1e-12);
        VERIFY_CONTAINS(refusal([] { dataFrom("distance,azimuth\n2,390\n"); }), "gons");
    }

    void whatIsPooledIsNamed() {
        const auto warnings = [](const QByteArray& text, const ColumnChoice& choice = {}) {
            return warningsOf(dataFrom(text, choice));
        };
        const QByteArray twice = tableOf("tag,visit,x,y,sp", "$i,1,$x,$y,$s") + tableOf("", "$i,2,$x,$y,$s");
        VERIFY_CONTAINS(warnings(twice), "Column “visit” has several values (1 and 2)");
        QCOMPARE(warnings(twice, {.where = Condition::parse("visit=2")}), "");
        VERIFY_CONTAINS(
            warnings(tableOf("tag,year,x,y,sp", "$i,2010,$x,$y,$s") + tableOf("", "$i,2015,$x,$y,$s", 2)),
            "recur");
        VERIFY_CONTAINS(
            warnings(tableOf("date,x,y,sp", "2010-05-01,$x,$y,$s") + tableOf("", "2015-05-01,$x,$y,$s")),
            "“date”");
        VERIFY_CONTAINS(warnings(tableOf("treeID,x,y,sp", "$i,$x,$y,$s") + tableOf("", "$i,$x,$y,$s")),
                        "same “treeID”");

        const QByteArray first = tableOf("quadrat,x,y,sp", "a,$x,$y,$s");
        VERIFY_CONTAINS(warnings(first + tableOf("", "b,$x,$y,$s", 2)), "Column “quadrat”");
        QCOMPARE(warnings(first + tableOf("", "b,$x,$y,$s", 2), {.label = "quadrat"}), "");
        QByteArray beside = first;
        for (int i = 0; i < 40; ++i)
            beside += QString("b,%1,%2,oak\n").arg(100 + 2.5 * i).arg(i * 37 % 100).toUtf8();
        QCOMPARE(warnings(beside + "b,3,3,oak\n"), "");
    }
};

QTEST_GUILESS_MAIN(ColumnsTest)
#include "columns_test.moc"
