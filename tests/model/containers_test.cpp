#include "model/io/region_file.h"
#include "tests/support/checks.h"
#include "tests/support/made_files.h"

#include <QStringEncoder>
#include <QtEndian>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

QByteArray textCell(const QByteArray& text) {
    return R"(<c t="inlineStr"><is><t>)" + text + "</t></is></c>";
}

/// A header, and a row at x = 1, 2, … for each cell of the class column.
QByteArray sheetOf(const QByteArrayList& cells, const QByteArray& after = {}) {
    QByteArray xml =
        "<worksheet><sheetData><row>" + textCell("x") + textCell("y") + textCell("species") + "</row>";
    for (qsizetype i = 0; i < cells.size(); ++i)
        xml += "<row><c><v>" + QByteArray::number(i + 1) + "</v></c><c><v>0</v></c>" + cells[i] + "</row>";
    return xml + "</sheetData>" + after + "</worksheet>";
}

QStringList columnOf(const std::shared_ptr<const Source>& source, const QString& name) {
    QStringList cells;
    for (std::size_t row = 0; row < source->table.rowCount(); ++row)
        cells << toQString(source->table.column(name).at(row));
    return cells;
}

QByteArray placemark(const QByteArray& within, const QByteArray& place) {
    return "<Placemark>" + within + "<Point><coordinates>" + place + "</coordinates></Point></Placemark>";
}

} // namespace

class ContainersTest : public QObject {
    Q_OBJECT

    QString workbook(const QByteArrayList& sheets, const QByteArray& properties = {},
                     const QString& name = "book.xlsx") const {
        QList<std::pair<QByteArray, QByteArray>> parts{
            {"xl/sharedStrings.xml",
             "<sst><si><r><t>Quercus</t></r><r><rPr><i/></rPr><t> robur</t></r></si>"
             "<si><t>杉</t><rPh><t>スギ</t></rPh></si><si><t>oak_x000D_</t></si></sst>"},
            {"xl/styles.xml",
             R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/>)"
             R"(<numFmt numFmtId="165" formatCode="0.0 &quot;days&quot;"/></numFmts><cellXfs><xf/>)"
             R"(<xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="2"/><xf numFmtId="165"/></cellXfs></styleSheet>)"}};
        QByteArray listed;
        QByteArray relations;
        for (qsizetype i = 0; i < sheets.size(); ++i) {
            const QByteArray id = "s" + QByteArray::number(i + 1);
            parts.emplace_back("xl/" + id + ".xml", sheets[i]);
            listed += "<sheet name=\"" + id + R"(" r:id=")" + id + "\"/>";
            relations += "<Relationship Type=\"a/worksheet\" Id=\"" + id + R"(" Target=")" + id + ".xml\"/>";
        }
        parts.emplace_back("xl/workbook.xml",
                           "<workbook>" + properties + "<sheets>" + listed + "</sheets></workbook>");
        parts.emplace_back("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        return m_files.zip(name, parts);
    }

    /// With another size in the archive's directory, for its first member.
    QString claimingSize(const QString& path, quint32 size) const {
        QByteArray bytes = readFile(path);
        qToLittleEndian(size, bytes.data() + bytes.indexOf("PK\x01\x02") + 24);
        writeFile(path, bytes);
        return path;
    }

    MadeFiles m_files;

private slots:
    void cellsAreReadAsTheUserSeesThem() {
        const QByteArray sheet =
            sheetOf({R"(<c t="s"><v>0</v></c>)", R"(<c t="s"><v>1</v></c>)", R"(<c t="s"><v>2</v></c>)",
                     "<c/>", "<c><v>1.1000000000000001</v></c>", "<c><v>0.30000000000000004</v></c>",
                     R"(<c s="1"><v>42064</v></c>)", R"(<c s="2"><v>7</v></c>)", R"(<c s="3"><v>1.1</v></c>)",
                     R"(<c s="4"><v>2.125</v></c>)",
                     R"(<c t="e"><f>A1</f><v>#REF!</v></c><c r="XFD12"><v>3</v></c>)"},
                    R"(<mergeCells><mergeCell ref="C4:C5"/></mergeCells>)");
        QStringList seen{"Quercus robur", "杉",  "oak",  "oak",   "1.1",  "0.3",
                         "2015/03/01",    "007", "1.10", "2.125", "#REF!"};
        QCOMPARE(columnOf(readSource(workbook({sheet}, {}, "macros.xlsm")), "species"), seen);
        seen[6] = "2019/03/02";
        QCOMPARE(columnOf(readSource(workbook({sheet}, R"(<workbookPr date1904="1"/>)")), "species"), seen);
        VERIFY_CONTAINS(readSource(workbook({sheetOf({"<c><f>A1</f></c>"})}))->warnings.texts().join(' '),
                        "1 formula has no value");
    }

    void anOdsCommentIsNoPartOfItsCell() {
        const auto cell = [](const QByteArray& within, const QByteArray& attributes = {}) {
            return "<table:table-cell " + attributes + ">" + within + "</table:table-cell>";
        };
        const QByteArray content =
            R"(<d><table:table table:name="a"><table:table-row>)" + cell("<text:p>x</text:p>") +
            cell("<text:p>y</text:p>") + cell("<text:p>sp</text:p>") +
            R"(</table:table-row><table:table-row table:number-rows-repeated="2">)" +
            cell("<text:p>1,3</text:p>",
                 R"(office:value-type="float" office:value="1.25" table:number-columns-repeated="2")") +
            cell("<office:annotation><text:p>sure?</text:p></office:annotation><text:p>red<text:s/"
                 "><text:span>oak</text:span></text:p>") +
            R"(</table:table-row><table:table-row table:number-rows-repeated="1048000">)" +
            cell("", R"(table:number-columns-repeated="16384")") + "</table:table-row></table:table></d>";
        const auto source =
            readSource(m_files.zip("a.ods", {{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                                             {"content.xml", content}}));
        QCOMPARE(columnOf(source, "sp"), (QStringList{"red oak", "red oak"}));
        QCOMPARE(columnOf(source, "y"), (QStringList{"1.25", "1.25"}));
    }

    void theSheetWithPointsIsFoundAndSheetsCanBeClasses() {
        const QString path =
            workbook({"<worksheet><sheetData><row>" + textCell("Read me") + "</row></sheetData></worksheet>",
                      sheetOf({textCell("oak")}), sheetOf({textCell("oak"), textCell("ash")})});
        QCOMPARE(readSource(path)->layer, "s2");
        const auto all = dataIn(path, {.allLayers = true});
        QCOMPARE(all->classNames, (QStringList{"s2", "s3"}));
        QCOMPARE(all->classSizes, (std::vector<std::size_t>{1, 2}));
        VERIFY_CONTAINS(warningsOf(all), "no points with coordinates: s1");
    }

    void halfAWorkbookIsNeverUsed() {
        VERIFY_CONTAINS(
            refusal([&] { readSource(workbook({sheetOf({textCell("oak"), textCell("a&sh")})})); }),
            "damaged");
        VERIFY_CONTAINS(refusal([&] { readSource(workbook({sheetOf({textCell("oak")}).chopped(20)})); }),
                        "damaged");
        VERIFY_CONTAINS(
            refusal(
                [&] { readSource(m_files.file("cut.xlsx", readFile(workbook({sheetOf({})})).chopped(30))); }),
            "damaged");
    }

    void oversizedArchivesAreRefused() {
        VERIFY_CONTAINS(refusal([&] { readSource(claimingSize(workbook({sheetOf({})}), 1'100'000'000)); }),
                        "more than 1 GB");
        const auto table = [&] { return m_files.zip("a.zip", {{"a.csv", tableOf("x,y", "$x,$y")}}); };
        VERIFY_CONTAINS(refusal([&] { readSource(claimingSize(table(), 3'000'000'000)); }), "more than 2 GB");
        VERIFY_CONTAINS(refusal([&] { readSource(claimingSize(table(), 20)); }), "damaged");
    }

    void archivesGiveTheirTablesAndShapefiles() {
        const QString path = m_files.zip("a.zip", {{"README.txt", "Trees, mapped \"by hand\n1, 2\n"},
                                                   {"__MACOSX/._a.csv", "\1\2"},
                                                   {"data/a.csv", tableOf("x,y,sp", "$x,$y,$s")},
                                                   {"data/b.tsv", "x\ty\n1\t2\n"}});
        QCOMPARE(dataIn(path)->pattern.size(), 40U);
        QCOMPARE(dataIn(path, {.layer = "data/b.tsv"})->pattern.size(), 1U);
        QCOMPARE(dataIn(path, {.allLayers = true})->classSizes, (std::vector<std::size_t>{40, 1}));

        m_files.converted(m_files.geoJson("a.geojson", {feature("Polygon", "[[[0,0],[4,0],[4,4],[0,0]]]")}),
                          "a.shp");
        QList<std::pair<QByteArray, QByteArray>> parts;
        for (const QByteArray ending : {"shp", "shx", "dbf"})
            parts.emplace_back("../../escaped." + ending, readFile(m_files.path("a." + ending)));
        QCOMPARE(dataIn(m_files.zip("shapes.zip", parts))->units->area(), 8.0);
        QCOMPARE(readRegion(m_files.path("shapes.zip"), {}).area(), 8.0);
        QVERIFY(!QFile::exists(QDir::temp().filePath("../escaped.shp")));
    }

    void kmlKeepsItsAttributesAndFolders() {
        const QByteArray kml =
            "\n<?xml version=\"1.0\"?><kml><Document><Folder><name>north</name>" +
            placemark(
                R"(<ExtendedData><Data name="dbh"><displayName>D</displayName><value>12</value></Data></ExtendedData>)",
                "4.1, 50.1") +
            "</Folder><Folder><name>south</name>" +
            placemark(
                R"(<ExtendedData><SchemaData><SimpleData name="dbh">7</SimpleData></SchemaData></ExtendedData>)",
                "4.2,50.0,9") +
            placemark("<description><![CDATA[<table><tr><td>dbh</td><td>3</td></tr></table>]]></description>",
                      "4.3,50.0") +
            "<Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>4,49 5,49 5,51 4,51 "
            "4,49</coordinates>"
            "</LinearRing></outerBoundaryIs></Polygon></Placemark></Folder>"
            "<NetworkLink><Link><href>more.kml</href></Link></NetworkLink></Document></kml>";
        m_files.file("more.kml", "<kml>" + placemark("", "9,50") + "</kml>");
        for (const QString& path :
             {m_files.file("a.kml", kml), m_files.zip("a.kmz", {{"doc.kml", kml}}),
              m_files.zip("b.kmz", {{"doc.kml", "<kml><NetworkLink/></kml>"}, {"layers/a.kml", kml}})}) {
            const auto data = dataIn(path);
            QCOMPARE(data->classNames, (QStringList{"north", "south"}));
            QCOMPARE(columnOf(data->source, "dbh"), (QStringList{"12", "7", "3"}));
            VERIFY_CONTAINS(warningsOf(data), "does not follow");
            VERIFY_CONTAINS(warningsOf(data), "Left out 1 placemark");
            QCOMPARE(dataIn(path, {.layer = "south"})->pattern.size(), 2U);
            QCOMPARE(data->pointsIn(data->rowsIn(readRegion(path, data->frame))), 3U);
        }
        VERIFY_CONTAINS(refusal([&] { readSource(m_files.file("b.kml", kml.left(300))); }), "damaged");
        VERIFY_CONTAINS(refusal([&] {
                            readSource(m_files.file(
                                "c.kml", R"(<!DOCTYPE k [<!ENTITY e SYSTEM "more.kml">]><kml>&e;</kml>)"));
                        }),
                        "entities");
    }

    void codePagesAreGuessedAndObeyed_data() {
        QTest::addColumn<QStringList>("names");
        QTest::newRow("windows-1251") << QStringList{"берёза", "дуб", "сосна"};
        QTest::newRow("Shift_JIS") << QStringList{"コナラ", "スギ", "ブナ"};
        QTest::newRow("windows-1252") << QStringList{"chêne", "épicéa", "hêtre"};
    }

    void codePagesAreGuessedAndObeyed() {
        QFETCH(const QStringList, names);
        const QString encoding = QTest::currentDataTag();
        const QByteArray text = QStringEncoder(QTest::currentDataTag())(
            "x,y,sp\n0,0," + names[0] + "\n1,1," + names[1] + "\n2,2," + names[2] + "\n");
        const QString table = m_files.file("a.csv", text);
        QCOMPARE(readSource(table)->legacyText.guess, encoding);
        VERIFY_CONTAINS(warningsOf(dataIn(table)), "--encoding");
        QCOMPARE(dataIn(table, {.encoding = encoding})->classNames, names);
        QCOMPARE(warningsOf(dataIn(table, {.encoding = encoding})), "");

        QByteArrayList features;
        for (const QString& name : names)
            features << feature("Point", "[5," + QByteArray::number(50 + features.size()) + "]",
                                name.toUtf8());
        const QString layer = m_files.geoJson("a.geojson", features);
        for (const QString& written : {encoding, QString("UTF-8")}) {
            const QString shapes =
                m_files.converted(layer, written + ".shp", qPrintable("-overwrite -lco ENCODING=" + written));
            QVERIFY(QFile::remove(m_files.path(written + ".cpg")));
            QCOMPARE(readSource(shapes)->legacyText.guess, written == "UTF-8" ? "" : encoding);
            QCOMPARE(dataIn(shapes, {.encoding = written == "UTF-8" ? "" : encoding})->classNames, names);
        }
        const auto both = readSources({table, m_files.file("b.csv", "x,y,sp\n3,3," + names[0].toUtf8())},
                                      {.encoding = encoding});
        QCOMPARE(columnOf(both, "sp"), names + names.first(1));
    }

    void nothingSoundIsCalledDamaged() {
        const auto attempt = [&](const QString& name, const QByteArray& bytes) {
            return refusal([&] { readSource(m_files.file(name, bytes)); });
        };
        VERIFY_CONTAINS(attempt("trees.rds", "x"),
                        R"(write.csv(as.data.frame(readRDS("trees.rds")), "trees.csv")");
        VERIFY_CONTAINS(attempt("trees.bin", "RDX3\nX\n"), R"(load("trees.bin"))");
        VERIFY_CONTAINS(attempt("a.json", R"([{"x": 1}])"), "not GeoJSON");
        VERIFY_CONTAINS(attempt("a.shx", "x"), "Open a.shp");
        VERIFY_CONTAINS(attempt("a.xls", "<html><table>"), "web page");
        QCOMPARE(attempt("text.xls", "x\ty\n1\t2\n"), "(accepted)");
        QCOMPARE(attempt("book.csv", readFile(workbook({sheetOf({textCell("oak")})}))), "(accepted)");
    }
};

QTEST_GUILESS_MAIN(ContainersTest)
#include "containers_test.moc"
