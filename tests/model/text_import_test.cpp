#include "model/data/numbers.h"
#include "model/io/text_table.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QStringEncoder>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

const QString clean = "x,y,species\n1.5,2,Érable\n1200.25,-4,oak\n5,6.75,oak\n";

QString describe(const DataSet& data) {
    QStringList points;
    for (std::size_t i = 0; i < data.pattern.size(); ++i)
        points << exactText(data.pattern.points[i].x) + " " + exactText(data.pattern.points[i].y) + " " +
                      data.classNames[data.pattern.labels[i]];
    return points.join("; ");
}

QByteArray encoded(QStringConverter::Encoding encoding, bool marked) {
    return QStringEncoder(encoding,
                          marked ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default)(clean);
}

} // namespace

class TextImportTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormGivesTheSamePoints_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char* name, const QString& text) { QTest::newRow(name) << text.toUtf8(); };
        row("clean", clean);
        row("tabs", QString(clean).replace(',', '\t'));
        row("spaces", QString(clean).replace(",", "   "));
        row("semicolons, decimal commas", QString(clean).replace(',', ';').replace('.', ','));
        row("tabs, decimal commas", QString(clean).replace(',', '\t').replace('.', ','));
        row("Windows line ends", QString(clean).replace("\n", "\r\n"));
        row("old Mac line ends", QString(clean).replace('\n', '\r'));
        row("title, comment and blank rows", "Plot 7,,\n# mapped 1969, 1970, 1971\n\n" + clean + ",,\n\n");
        row("separator line", "sep=;\n" + QString(clean).replace(',', ';'));
        row("header as a comment", "# " + clean);
        row("no header", clean.section('\n', 1));
        row("two files joined", "x,y,species\n1.5,2,Érable\nx,y,species\n1200.25,-4,oak\n5,6.75,oak");
        row("decomposed accents", clean.normalized(QString::NormalizationForm_D));
        row("padding and quotes",
            "\"X (m)\" , Y_m,Species \n 1.5, 2 ,\" Érable\"\n\"1,200.25\",−4,oak \n5,6.75e0,oak\n");
        row("R's row names",
            "\"x\" \"y\" \"sp\"\n\"1\" 1.5 2 \"Érable\"\n\"2\" 1200.25 -4 \"oak\"\n\"3\" 5 6.75 \"oak\"\n");
        row("other columns first", "tag,2019,note,northing,easting,tree\n#1,3,\"a,\"\"b\"\"\nc\",2,1.5,"
                                   "Érable\n#2,4,,-4,1200.25,oak\n#3,5,,6.75,5,oak");
        row("missing values", clean + "NA,3,oak\n4,,oak\n7,7,\n");
        QTest::newRow("UTF-8 mark") << encoded(QStringConverter::Utf8, true);
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE, true);
        QTest::newRow("UTF-16 without a mark") << encoded(QStringConverter::Utf16BE, false);
        QTest::newRow("UTF-8 with one legacy line") << "# caf\xe9\n" + clean.toUtf8();
        QTest::newRow("Windows-1252") << encoded(QStringConverter::Latin1, false);
    }

    void everyFormGivesTheSamePoints() {
        QFETCH(const QByteArray, bytes);
        QCOMPARE(describe(*dataFrom(bytes)), "1.5 2 Érable; 5 6.75 oak; 1200.25 -4 oak");
    }

    void gzipIsUnpacked() {
        const QByteArray packed = QByteArray::fromHex(
            "1f8b0800000000000003abd0a9d4292ee032d431d249e432d631d149e20200a60ff15413000000");
        QCOMPARE(describe(*dataFrom(packed)), "1 2 a; 3 4 b");
        VERIFY_CONTAINS(refusal([&] { dataFrom(packed.chopped(10)); }), "damaged");
    }

    void faultsAreNamed_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& bytes, const QString& message) {
            QTest::newRow(name) << bytes << message;
        };
        row("empty", "", "no rows of data");
        row("header only", "x,y,species\n", "no rows of data");
        row("binary", QByteArray("\x89PNG\0\0\0\r\xff", 9), "not a text table");
        row("no coordinates", "species,height,girth\noak,1,2\nash,3,4\n", "species, height and girth");
        row("text for a number", "x,y,sp\n1,2,a\n\n3,4o,b\n", "trees.csv, line 4: “4o” in column “y”");
        row("infinity", "x,y,sp\n1,2,a\nInf,4,b\n", "line 3");
        row("extra value", "x,y,sp\n1,2,a\n3,4,b\n3,5,4,b\n", "line 4 has 4 values");
        row("open quote", "x,y,sp\n1,2,\"a\n3,4,b\n", "line 2: a value starts with a quotation mark");
        row("unclear comma", "x,y,sp\n\"1,200\",2,a\n3,4,b\n", "decimals or thousands");
        row("mixed marks", "x;y;sp\n1.5;2;a\n3,5;4;b\n", "another decimal mark");
        row("latitude", "lon,lat,sp\n10,95,a\n3,4,b\n", "not on the globe");
    }

    void faultsAreNamed() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, message);
        VERIFY_CONTAINS(refusal([&] { dataFrom(bytes); }), message);
    }

    void skippedRowsAreCounted() {
        const auto data = dataFrom("x,y,sp\n1,2,a\n,,b\n3,4,NA\n5,6,b\n");
        QCOMPARE(data->skipped(), 2U);
        VERIFY_CONTAINS(data->warnings.texts().join(' '), "without coordinates (first: trees.csv, line 3)");
    }

    void lookAlikeClassesArePointedOut() {
        VERIFY_CONTAINS(dataFrom("x,y,sp\n1,2,Pine\n3,4,pine.\n")->warnings.texts().join(' '),
                        "“Pine” and “pine.”");
        QVERIFY(dataFrom("x,y,sp\n1,2,1.5\n3,4,15\n")->warnings.isEmpty());
    }

    void guessesCanBeCorrected() {
        const QByteArray text = "x,y,lon,lat,species,plot\n1,2,10,50,a,10\n3,4,11,51,b,9\n";
        QVERIFY(!*dataFrom(text)->columns.lonLat);
        const auto data = dataFrom(text, {.x = "lon", .y = "lat", .label = "PLOT"});
        QVERIFY(*data->columns.lonLat);
        QCOMPARE(data->classNames, (QStringList{"9", "10"}));
        VERIFY_CONTAINS(refusal([&] { dataFrom(text, {.x = "lat", .y = "lon"}); }), "swap");
    }

    void conditionsCompareNumbersAsNumbers() {
        const auto data = dataFrom("x;y;sp;dbh;note\n1;1;oak;9,5;3\n2;2;ash;10;dead\n3;3;oak;NA;\n");
        const auto matches = [&](const char* text) { return Condition::parse(text).matches(data->table()); };
        QCOMPARE(matches("dbh >= 10"), (RowMask{false, true, false}));
        QCOMPARE(matches("dbh!=10.0"), (RowMask{true, false, false}));
        QCOMPARE(matches("sp == 'oak'"), (RowMask{true, false, true}));
        VERIFY_CONTAINS(refusal([&] { matches("note<5"); }), "“dead”");
        VERIFY_CONTAINS(refusal([&] { matches("dbh>big"); }), "holds numbers");
        VERIFY_CONTAINS(refusal([&] { matches("dbh=>3"); }), "not a condition");
    }

    void savedTablesHoldNoFormulas() {
        QCOMPARE(delimited({{"=1+1", "-2.5", "a,\"b\""}}, ','), "'=1+1,-2.5,\"a,\"\"b\"\"\"\n");
    }
};

QTEST_GUILESS_MAIN(TextImportTest)
#include "text_import_test.moc"
