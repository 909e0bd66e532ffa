#include "app/cli/command_line.h"
#include "app/help_window.h"
#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/groups/mrpp_analysis.h"
#include "model/analyses/local/local_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/io/files.h"
#include "model/io/read_source.h"
#include "model/settings/common_settings.h"
#include "tests/support/checks.h"
#include "tests/support/window_driver.h"
#include "views/charts/plot_figure.h"
#include "views/export/figure_file.h"
#include "views/export/result_figures.h"

#include <QCheckBox>
#include <QClipboard>
#include <QImageReader>
#include <QListWidget>
#include <QMimeData>
#include <QPaintEngine>
#include <QPainter>
#include <QPlainTextEdit>
#include <QProcess>
#include <QXmlStreamReader>

#include <set>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

int run(const QStringList& arguments, QString* printed = nullptr) {
    QString text;
    QTextStream out(printed ? printed : &text);
    return runCommandLine(arguments, {out, out});
}

bool isWellFormed(const QByteArray& xml) {
    QXmlStreamReader reader(xml);
    while (!reader.atEnd())
        reader.readNext();
    return !reader.hasError();
}

/// Notes where text is drawn, and how large.
class TextRecorder : public QPaintDevice, QPaintEngine {
public:
    struct Text {
        QString words;
        QRectF ink;
        double points;
    };

    TextRecorder() : QPaintEngine(AllFeatures) {}
    QPaintEngine* paintEngine() const override { return const_cast<TextRecorder*>(this); }

    std::vector<Text> texts;

private:
    int metric(PaintDeviceMetric metric) const override {
        return metric == PdmDevicePixelRatioScaled ? static_cast<int>(devicePixelRatioFScale())
                                                   : (metric == PdmDevicePixelRatio ? 1 : 96);
    }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    Type type() const override { return User; }
    void drawTextItem(const QPointF& origin, const QTextItem& item) override {
        const QTransform transform = painter()->worldTransform();
        const double size = item.font().pixelSize();
        // From the top of a capital to the foot of a descender.
        if (!item.text().trimmed().isEmpty())
            texts.push_back({item.text(),
                             transform.mapRect(QRectF(origin.x() + 0.1, origin.y() - 0.73 * size,
                                                      item.width() - 0.2, 0.93 * size)),
                             0.75 * size * std::sqrt(transform.determinant())});
    }
};

} // namespace

class FiguresTest : public QObject {
    Q_OBJECT

private slots:
    void everyCommandWritesTrueVectorsAndImages_data() {
        QTest::addColumn<QString>("command");
        for (const char* command :
             {"info lansing.csv", "nnct lansing.csv --sims 99", "curve hyytiala.csv --sims 99",
              "curve hyytiala.csv --all-pairs --sims 39", "clark-evans hyytiala.csv",
              "fit lansing.csv --from maple", "local hyytiala.csv --from pine --to rowan",
              "areal carolina.gpkg --positive sids_rate>2 --sims 99", "mrpp dendrite.csv --sims 99",
              "study segregation --sweep s=0:0.3:4 --trials 20 --sims 0"})
            QTest::newRow(command) << command;
    }

    void everyCommandWritesTrueVectorsAndImages() {
        QFETCH(const QString, command);
        const QTemporaryDir folder;
        const auto written = [&](const QString& name, const QString& options) {
            QStringList arguments = QProcess::splitCommand(command + " --width-mm 85 " + options)
                                    << "--figure" << folder.filePath(name);
            if (arguments[0] != "study")
                arguments[1] = examplePath(arguments[1]);
            return run(arguments) == 0 ? readFile(folder.filePath(name)) : QByteArray();
        };
        const QByteArray pdf = written("a.pdf", "");
        VERIFY_CONTAINS(QString::fromLatin1(pdf), "/MediaBox [0 0 241");
        QVERIFY(pdf.contains("/FontFile2") && !pdf.contains("/Subtype /Image"));

        const QByteArray svg = written("a.svg", "--italics --greyscale");
        QVERIFY(isWellFormed(svg) && svg.contains(R"(width="85mm")") && svg.contains("<text") &&
                svg.contains("<clipPath") == !command.startsWith("nnct") && !svg.contains("<image"));

        for (const QString name : {"a.png", "a.tif"}) {
            const QByteArray bytes = written(name, "--dpi 600");
            const QImage image = QImage::fromData(bytes);
            QCOMPARE(image.width(), 2008);
            VERIFY_NEAR(image.dotsPerMeterX() * 0.0254, 600, 0.1);
            QVERIFY(!image.hasAlphaChannel() && image.pixelColor(0, 0) == Qt::white);
            // Tag 259, one short: compression 5 is LZW.
            QVERIFY(name == "a.png" || bytes.contains(QByteArray::fromHex("0301030001000000 0500")));
        }
    }

    void narrowFiguresKeepTheirTextLargeInsideAndApart() {
        const auto trees = exampleData("lansing.csv");
        const auto birds = exampleData("birds.csv");
        const auto counties = exampleData("carolina.gpkg");
        Settings settings{.focus = {"hickory", "maple"}};
        settings.set(testSimulations, 39)
            .set(curveSimulations, 39)
            .set(curveFunction, CurveKind::K)
            .set(responseColumns, {"day"});
        settings.set(positiveUnits, positivesWhere(counties->table(), Condition::parse("sids_rate>2")));
        std::vector<Figure> figures{mapOf(trees, {}), mapOf(birds, {})};
        for (const Job& job : {matrixAnalysis().job(trees, settings), matrixAnalysis().job(birds, settings),
                               curveAnalysis().job(trees, settings), allPairsAnalysis().job(trees, settings),
                               localAnalysis().job(trees, settings), arealAnalysis().job(counties, settings),
                               mrppAnalysis().job(birds, settings)})
            std::ranges::move(figuresOf(*resultOf(job)), std::back_inserter(figures));
        for (const Figure& figure : figures) {
            const Drawing sheet =
                layOutSheet({&figure, 1}, {.widthMm = 85, .textPoints = 8, .italics = true});
            TextRecorder recorder;
            QPainter painter(&recorder);
            sheet.paint(painter);
            QVERIFY(!recorder.texts.empty());
            for (const auto& text : recorder.texts) {
                QVERIFY2(text.points >= 7 && QRectF({}, sheet.size).contains(text.ink),
                         qPrintable(figure.title + ": " + text.words));
                for (const auto& other : recorder.texts)
                    QVERIFY2(&other == &text || !other.ink.intersects(text.ink),
                             qPrintable(figure.title + ": " + text.words + " and " + other.words));
            }
        }
    }

    void theDialogMakesLetteredPanelsAndKeepsItsStyle() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("hyytiala.csv")));
        user.trigger("Export Figure…");
        auto* dialog = user.dialog<FigureDialog>();
        user.find<QListWidget>("Panels")->item(2)->setCheckState(Qt::Checked);
        user.choose("preset", "1½ columns, 140 mm");
        user.type(user.find("Title", dialog), "<b>Mine</b> & yours", Qt::Key_End);
        user.find<QPushButton>("Copy Figure")->click();
        QVERIFY(eventually([] {
            return QApplication::clipboard()->mimeData() && QApplication::clipboard()->mimeData()->hasImage();
        }));
        const QByteArray svg = QApplication::clipboard()->mimeData()->data("image/svg+xml");
        QVERIFY(isWellFormed(svg) && svg.contains("(b)") && svg.contains("&lt;b&gt;Mine") &&
                svg.contains("140mm"));
        QCOMPARE(user.window.keeper().project().figureStyle.widthMm, 140.0);
    }

    void aJournalFigureLosesItsTitleAndPointwiseBandAndHasACaption() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("hyytiala.csv")));
        user.useExportMenu("Envelope as a Figure…");
        auto* dialog = user.dialog<FigureDialog>();
        const auto caption = [&] {
            return eventually([&] { return dialog->isDrawn(); })
                       ? user.find<QPlainTextEdit>("Caption", dialog)->toPlainText()
                       : QString();
        };
        VERIFY_CONTAINS(caption(), "pointwise envelope, which is no test");
        user.find<QListWidget>("Panels", dialog)->item(0)->setCheckState(Qt::Checked);
        for (const char* name : {"Titles", "Pointwise band"})
            user.find<QCheckBox>(name, dialog)->click();
        VERIFY_CONTAINS(caption(), "(a) Map of pine (n = 128) and rowan (n = 22)");
        VERIFY_CONTAINS(caption(),
                        "(b) Cross-L, pine → rowan, under random labelling. Solid line, observed;");
        VERIFY_CONTAINS(caption(), "2,499 simulations");
        QVERIFY(!caption().contains("pointwise"));
        user.find<QPushButton>("Copy Caption", dialog)->click();
        QCOMPARE(QGuiApplication::clipboard()->text(), caption());

        const Figure figure = user.plot("envelope").figure();
        saveProject(user.window.keeper().project(), user.folder.filePath("a.sympatry"));
        QVERIFY(!readProject(user.folder.filePath("a.sympatry")).figureStyle.hasPointwiseBand);
        const QString svg = svgOf(layOutSheet({&figure, 1}, user.window.document().figureStyle()), "");
        QVERIFY(svg.contains("global") && !svg.contains("pointwise") && !svg.contains("Cross-L"));
    }

    void aReportWritesTheMethodsAndLabelsStayText() {
        WindowDriver user;
        writeFile(user.folder.filePath("odd.csv"),
                  readFile(examplePath("hyytiala.csv")).replace("pine", "<b>x</b>").replace("rowan", "=1+1"));
        QVERIFY(user.open(user.folder.filePath("odd.csv")));
        user.trigger("Where?");
        QVERIFY(user.settle() && eventually([&] { return user.window.history().rowCount() == 2; }));
        const QString html = readFile(user.save("Save Report…", "report.html"));
        for (const char* part : {"isotropic edge correction", "2,499 simulations with seed 1", "Sympatry 0.",
                                 "Global envelope tests", "&lt;b&gt;x", "data:image/svg+xml"})
            QVERIFY2(html.contains(part), qPrintable(QString(part)));
        QVERIFY(!html.contains("<b>x") && !html.contains("http"));
        const QByteArray pdf = readFile(user.save("Save Report…", "report.pdf"));
        QVERIFY(pdf.contains("/FontFile2") && !pdf.contains("/Subtype /Image"));
        QCOMPARE(readSource(user.save("Save Local Quotients for a GIS…", "local.gpkg"))
                     ->table.column("clq")
                     .size(),
                 128U);

        const TextTable table =
            ResultTable{"", {{"key", "a_b"}, {"p"}}, {{"<b>&|", 0.123456789}, {"1.10", 0.1234567}}}
                .forReading();
        VERIFY_CONTAINS(asLatex(table), "a\\_b & p \\\\\n\\hline\n$<$b$>$\\&$|$ & 0.1235");
        VERIFY_CONTAINS(asMarkdown(table), "| 1.10 | 0.1235 |");
        VERIFY_CONTAINS(asMarkdown(table), "| \\<b\\>\\&\\| | 0.1235 |");

        saveProject(user.window.keeper().project(), user.folder.filePath("a.sympatry"));
        QString out;
        QCOMPARE(run({"run", user.folder.filePath("a.sympatry"), "--out", user.folder.filePath("out")}, &out),
                 0);
        QCOMPARE(out.count("(as saved)"), 3);
        VERIFY_CONTAINS(readFile(user.folder.filePath("out/01-nnct-cells.csv")), "'=1+1");
    }

    void namedSeriesHaveColoursOfTheirOwnOnScreenAndOnPaper() {
        Plot plot{.title = "Two series"};
        plot.addSeries("oak", {0, 1}, {0.0, 1.0});
        plot.addSeries("ash", {0, 1}, {1.0, 0.0});
        PlotView view;
        view.resize(500, 300);
        view.setPlot(plot);
        const Figure figure = plotFigure(plot);
        for (const QImage& image : {view.grab().toImage(), imageOf(layOutSheet({&figure, 1}, {}), 300)}) {
            std::set<QRgb> colours;
            for (int y = 0; y < image.height(); ++y)
                for (int x = 0; x < image.width(); ++x)
                    colours.insert(image.pixel(x, y));
            QVERIFY(colours.contains(distinctColour(0).rgb()) && colours.contains(distinctColour(1).rgb()));
        }
        QCOMPARE(figure.colours.back().first, "ash");
    }

    void everyStatisticAndNullHasItsHelp() {
        HelpWindow help(nullptr);
        for (const NullInfo& null : nullModels())
            QVERIFY2(help.showTopic(helpOn(null.kind)), null.id.data());
        for (const PageInfo& page : registry().pages)
            for (const CurveInfo& function : curveFunctions())
                QVERIFY2(help.showTopic(page.help(Settings().set(curveFunction, function.kind))),
                         qPrintable(page.name));
        QVERIFY(!help.showTopic({"methods", "Astrology"}));
    }
};

QTEST_MAIN(FiguresTest)
#include "figures_test.moc"
