#include "model/data/point_edits.h"
#include "model/report/import_report.h"
#include "tests/support/checks.h"
#include "tests/support/made_files.h"

#include <QJsonArray>

using namespace sympatry;
using namespace sympatry::testing;

class RowsTest : public QObject {
    Q_OBJECT

private slots:
    void rowsThatAreNoIndividualsAreSkippedWithTheirReason_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("reason");
        const QByteArray plot = tableOf("x,y,sp", "$x,$y,$s");
        const QByteArray degrees =
            tableOf("species,occurrenceStatus,individualCount,decimalLatitude,decimalLongitude",
                    "$s,PRESENT,1,60.$i,10.$i");
        QTest::newRow("absent") << degrees + "oak,ABSENT,,60.5,10.5\n" << "absence";
        QTest::newRow("count of none") << degrees + "oak,,0,60.5,10.5\n" << "absence";
        QTest::newRow("null island") << degrees + "oak,PRESENT,1,0,0\n" << "0, 0";
        QTest::newRow("0, 0 in UTM") << tableOf("x,y,sp", "512000.$i1,5712000.$i1,$s") + "0,0,oak\n"
                                     << "0, 0";
        QTest::newRow("-9999") << plot + "-9999,5,oak\n" << "code";
        QTest::newRow("9999.0") << plot + "5,9999.0,oak\n" << "code";
        QTest::newRow("-99") << plot + "-99,-99,oak\n" << "code";
        QTest::newRow("999 degrees") << degrees + "oak,PRESENT,1,999,999\n" << "code";
        QTest::newRow("mean") << plot + "50,50,Mean\n" << "total";
        QTest::newRow("total first") << tableOf("x,y,sp\n900,900,Total:", "$x,$y,$s") << "total";
        QTest::newRow("total under x") << plot + "Total,900,\n" << "without coordinates";
        QTest::newRow("error") << plot + "5,5,#REF!\n" << "error";
    }

    void rowsThatAreNoIndividualsAreSkippedWithTheirReason() {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, reason);
        const auto data = dataFrom(text);
        QCOMPARE(data->pattern.size(), 40U);
        QCOMPARE(data->classNames.size(), 3);
        QCOMPARE(data->skipped(), 1U);
        VERIFY_CONTAINS(data->skips.front().reason, reason);
    }

    void codesDoNotHideEachOther() {
        const QByteArray codes = "-9999,-9999,oak\n0,0,oak\n9999,9999,oak\n-1,-1,oak\n0,5712000,oak\n";
        QCOMPARE(dataFrom(tableOf("x,y,sp", "512000.$i1,5712000.$i1,$s") + codes)->skipped(), 5U);
    }

    void trueValuesAreNotTakenForCodes() {
        const QByteArray plot = tableOf("x,y,sp", "9$x,$y,$s");
        for (const char* row : {"999,5,oak\n", "5,5,Max\n", "5,5,average\n6,6,average\n"})
            QCOMPARE(dataFrom(plot + row)->skipped(), 0U);
        QCOMPARE(dataFrom(tableOf("x,y,sp", "$x,$y,$s") + "0,0,oak\n")->skipped(), 0U);
        QCOMPARE(dataFrom(tableOf("lon,lat,sp", "-8$i,40.$i,$s").replace("-8", "-80.") + "-99,41,oak\n")
                     ->skipped(),
                 0U);
    }

    void theUserCanKeepThem() {
        const QByteArray text = tableOf("x,y,occurrenceStatus,sp", "$x,$y,present,$s") + "5,5,absent,oak\n";
        QCOMPARE(dataFrom(text, {.label = "occurrenceStatus"})->classSizes,
                 (std::vector<std::size_t>{1, 40}));
        const auto kept = dataFrom(text, {.asWritten = true});
        QCOMPARE(kept->pattern.size(), 41U);
        VERIFY_CONTAINS(warningsOf(kept), "Kept 1 row marked as an absence");
        VERIFY_CONTAINS(warningsOf(dataFrom(tableOf("x,y,presence,sp", "$x,$y,1,$s") + "5,5,0,oak\n")),
                        "may be absences");
    }

    void aTotalStaysOutOnceAPointIsAddedBelowIt() {
        const auto data = dataFrom(tableOf("x,y,sp", "$x,$y,$s") + "50,50,Mean\n20,20,SD\n");
        QCOMPARE(withPointAdded(*data, {1, 1}, "oak")->classNames, (QStringList{"ash", "elm", "oak"}));
    }

    void noRowVanishesInQuotesOrBehindAHash() {
        for (const char separator : {',', '\t', ';'}) {
            QByteArray text = tableOf("note,x,y,sp", "n$i_,$x,$y,$s")
                                  .replace("n5_", "\"Old mill")
                                  .replace("n20_", "snow 12\"");
            const auto data = dataFrom(text.replace(',', separator));
            QCOMPARE(data->pattern.size(), 40U);
            VERIFY_CONTAINS(warningsOf(data), "line 6");
        }
        const auto sound = dataFrom(tableOf("note,x,y,sp", "\"two\nlines, 3\",$x,$y,$s"));
        QCOMPARE(sound->pattern.size(), 40U);
        QCOMPARE(warningsOf(sound), "");
        for (const char* header : {"tag,x,y,sp,note", "tag,x,y,sp"})
            for (const char* row : {"#$i,$x,$y,$s", "# $i,$x,$y,$s"})
                QCOMPARE(dataFrom(tableOf(header, row))->pattern.size(), 40U);
        VERIFY_CONTAINS(warningsOf(dataFrom(tableOf("x,y,sp", "$x,$y,$s") + "#4.5,6,oak\n")),
                        "looks like data: line 42");
    }

    void everyGzipMemberIsRead() {
        const MadeFiles files;
        const auto packed = [&](const QByteArray& text) {
            VSILFILE* file = VSIFOpenL(qPrintable("/vsigzip/" + files.path("a.gz")), "wb");
            VSIFWriteL(text.constData(), 1, static_cast<std::size_t>(text.size()), file);
            VSIFCloseL(file);
            return readFile(files.path("a.gz"));
        };
        const QByteArray first = packed(tableOf("x,y,sp", "$x,$y,$s"));
        const QByteArray second = packed(tableOf("", "$x,$y,$s", 2));
        QCOMPARE(dataFrom(first + QByteArray(9, '\0') + second + QByteArray(9, '\0'))->pattern.size(), 80U);
        VERIFY_CONTAINS(refusal([&] { dataFrom(first + "junk" + second); }), "damaged");
        VERIFY_CONTAINS(refusal([&] { dataFrom(packed(QByteArray(1 << 20, '\n')).repeated(21)); }),
                        "10 million rows");
    }

    void theCountsAddUp() {
        auto data = dataFrom(tableOf("Plot 7\nx,y,sp", "$x,$y,$s") + "# a remark\n,5,oak\n-9999,5,oak\n",
                             {.where = Condition::parse("sp!=elm")});
        data = withRowsDeleted(*data, data->rowsWhere([](std::size_t point) { return point == 0; }));
        const QJsonObject rows = rowsJson(*data);
        int unused = 0;
        for (const auto& each : rows["unused"].toArray())
            unused += each.toObject()["rows"].toInt();
        QCOMPARE(rows["rows"], 42);
        QCOMPARE(rows["rows_used"], 26);
        QCOMPARE(unused, 16);
        QCOMPARE(unusedRowsTable(*data).size(), 17);
        const ScopeSettings scope{
            QStringList{"oak"}, std::make_shared<const Window>(Window::rectangle({{0, 0}, {50, 100}})), true};
        const PointTally tally = tallyOf(*data, scope);
        QCOMPARE(tally.analysed + tally.outside + tally.switchedOff, 26U);
        for (const char* part : {"26 points from 26 of its 42 rows, with 2 skipped and 14 left out",
                                 "a comment: line 43", "or units: line 1", "Analysed: "})
            VERIFY_CONTAINS(importReport(*data, scope).text, part);
    }

    void aShortTableOfAttributesIsRefused() {
        const MadeFiles files;
        const QString three =
            files.geoJson("a.geojson", {feature("Point", "[5,50]"), feature("Point", "[6,51]"),
                                        feature("Point", "[7,51]")});
        for (const auto& [layer, table] : {std::pair("shp", "dbf"), {"mif", "mid"}}) {
            const QString whole =
                files.converted(three, QString("whole.") + layer,
                                layer[0] == 'm' ? "-f \"MapInfo File\" -dsco FORMAT=MIF" : "");
            const QString part = files.converted(
                three, QString("part.") + layer,
                layer[0] == 'm' ? "-limit 2 -f \"MapInfo File\" -dsco FORMAT=MIF" : "-limit 2");
            QCOMPARE(dataIn(whole)->pattern.size(), 3U);
            const QByteArray longer = readFile(files.path(QString("whole.") + table));
            files.file(QString("whole.") + table, readFile(files.path(QString("part.") + table)));
            files.file(QString("part.") + table, longer);
            for (const QString& path : {whole, part})
                VERIFY_CONTAINS(refusal([&] { readSource(path); }), QRegularExpression("cut short|EOF"));
        }
    }
};

QTEST_GUILESS_MAIN(RowsTest)
#include "rows_test.moc"
