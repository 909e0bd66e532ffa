#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/io/files.h"
#include "tests/support/window_driver.h"
#include "views/dialogs/window_dialog.h"
#include "views/map/point_tip.h"
#include "views/matrix/matrix_view.h"

#include <QCheckBox>
#include <QClipboard>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QSpinBox>

using namespace sympatry;
using namespace sympatry::testing;

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void openChooseLassoRunStopExport() {
        WindowDriver user;
        const Analyses& analyses = user.window.analyses();
        QVERIFY(user.open(examplePath("lansing.csv")));
        VERIFY_CONTAINS(user.label("envelope", "verdict"), "of hickory, maple is rarer");

        user.chooseNull(NullKind::RestrictionSet);
        QVERIFY(user.settle());
        VERIFY_CONTAINS(user.label("table", "message"), "holds none");

        user.trigger("lasso");
        user.drag({{-20, -20}, {460, -20}, {460, 940}, {-20, 940}});
        user.trigger("add selection");
        const DataSet& data = *user.window.document().data();
        for (std::size_t i = 0; i < data.pattern.size(); ++i)
            if (const double x = data.pattern.points[i].x; std::abs(x - 460) > 5)
                QCOMPARE((*user.settings().null.restriction)[data.rows[i]], x < 460);
        QCOMPARE(user.map().scene().restricted, user.settings().null.restriction);

        user.type(user.find("Simulations for curves"), "2000000");
        QVERIFY(eventually([&] {
            return analyses.runnerOf(curveAnalysis()).done() >= 128 &&
                   !analyses.runnerOf(matrixAnalysis()).isBusy();
        }));
        QVERIFY(eventually([&] { return user.find<QLabel>("progress")->text().endsWith(" left"); }));
        user.trigger("stop");
        QVERIFY(user.settle());
        VERIFY_CONTAINS(user.label("envelope", "verdict"), "stopped after");
        QVERIFY(analyses.runnerOf(curveAnalysis()).result<CurveResult>()->envelope.global.upper.back());

        for (const QString figure : {"Map", "Matrix", "Envelope", "Histogram"}) {
            QVERIFY(readFile(user.saveFigure(figure, figure + ".pdf")).startsWith("%PDF"));
            const QImage image(user.saveFigure(figure, figure + ".png"));
            QVERIFY(image.width() > 1200);
            // Every quarter is drawn on, so the figure fills its page.
            for (const QPoint corner : {QPoint(0, 0), {1, 0}, {0, 1}, {1, 1}})
                QVERIFY2(
                    inkShare(image.copy({{corner.x() * image.width() / 2, corner.y() * image.height() / 2},
                                         image.size() / 2})) > 0.003,
                    qPrintable(figure));
        }
        const QByteArrayList cells =
            readFile(user.save("Save All Cell Measures…", "cells.csv")).trimmed().split('\n');
        QCOMPARE(cells.size(), 37);
        QVERIFY(cells[9].startsWith("hickory,maple,71,"));

        // The window then closes in mid-run.
        user.trigger("run");
        QVERIFY(analyses.runnerOf(curveAnalysis()).isBusy());
    }

    void aCellShowsItsPairsAndPlots() {
        WindowDriver user;
        user.window.opener().open(examples().front());
        QVERIFY(user.settle());
        auto* matrix = user.find<MatrixView>("matrix");
        const QModelIndex cell = matrix->model()->index(0, 4);
        QTest::mouseClick(matrix->viewport(), Qt::LeftButton, {}, matrix->visualRect(cell).center());
        QVERIFY(eventually([&] { return user.map().scene().overlay.pairs != nullptr; }) && user.settle());
        const double count = user.window.analyses()
                                 .runnerOf(matrixAnalysis())
                                 .result<MatrixResult>()
                                 ->summary.at(0, 4)
                                 .observed;
        VERIFY_NEAR(static_cast<double>(user.map().scene().overlay.pairs->size()), count, 1);
        QCOMPARE(user.plot("histogram").plot().title, "blackoak → redoak");
        user.choose("Function", "K");
        QVERIFY(user.settle());
        QCOMPARE(user.plot("envelope").plot().title, "Cross-K, blackoak → redoak, under toroidal shift");

        user.find<QPushButton>("Use Random Labelling")->click();
        QVERIFY(user.settle());
        QVERIFY(user.window.analyses().runnerOf(matrixAnalysis()).result<MatrixResult>()->summary.dixon.p);

        user.choose("Show", "Observed");
        QTest::keyClick(matrix, Qt::Key_C, Qt::ControlModifier);
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "observed\tblackoak\thickory");
        user.trigger("Compare nulls");
        QVERIFY(user.settle());
        QVERIFY(static_cast<MatrixModel*>(user.find<MatrixView>("Toroidal shift")->model())
                    ->cellAt(1, 2)
                    .corner == Corner::Filled);
        VERIFY_CONTAINS(readFile(user.save("Save Comparison Table…", "nulls.csv")), ",yes\n");
    }

    void theMapPansZoomsAndSelects() {
        WindowDriver user;
        writeFile(user.folder.filePath("few.csv"),
                  "x,y,sp\n0,0,<b>a\n10,0,b\n10,10,<b>a\n0,10,b\n5,5,b\n5,5,b\n");
        QVERIFY(user.open(user.folder.filePath("few.csv")));
        const Document& document = user.window.document();
        user.drag({{5, 5}});
        QCOMPARE(*document.selection(), (RowMask{false, false, false, false, true, true}));
        user.trigger("box");
        user.drag({{-0.2, -0.2}, {10.2, 2}}, Qt::ShiftModifier);
        user.drag({{8, -0.2}, {10.2, 2}}, Qt::ControlModifier);
        QCOMPARE(*document.selection(), (RowMask{true, false, false, false, true, true}));
        VERIFY_CONTAINS(pointTip(*document.data(), user.map().scene().pointsAt({0.1, 0}, 1)), "&lt;b&gt;a");

        const Viewport fitted = user.map().viewport();
        user.trigger("zoom-in");
        QCOMPARE(user.map().viewport().pixelsPerUnit, 1.5 * fitted.pixelsPerUnit);
        QTest::keyClick(&user.map(), Qt::Key_Right);
        QVERIFY(user.map().viewport().centre.x > 5);
        user.trigger("fit");
        QVERIFY(user.map().viewport() == fitted);
    }

    void setsComeFromClassesConditionsAndPolygons() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("hyytiala.csv")));
        const Document& document = user.window.document();
        const auto holds = [&](const std::function<bool(Point, const QString&)>& test) {
            const DataSet& data = *document.data();
            const RowMask wanted = data.rowsWhere([&](std::size_t i) {
                return test(data.pattern.points[i], data.classNames[data.pattern.labels[i]]);
            });
            return eventually(
                [&] { return document.currentSet() && *user.settings().null.restriction == wanted; });
        };
        user.trigger("Classes…");
        user.dialog()->findChild<QListWidget*>()->item(3)->setCheckState(Qt::Checked);
        user.press(user.dialog(), QDialogButtonBox::Ok);
        QVERIFY(holds([](Point, const QString& name) { return name == "rowan"; }));

        user.trigger("Rows Meeting a Condition…");
        user.choose("Column", "x");
        QVERIFY(eventually([&] { return user.find<QComboBox>("Value")->findText("16") >= 0; }));
        user.choose("Comparison", "is over");
        user.type(user.find<QComboBox>("Value")->lineEdit(), "15");
        user.press(user.dialog(), QDialogButtonBox::Ok);
        QVERIFY(holds([](Point at, const QString& name) { return name == "rowan" || at.x > 15; }));

        user.trigger("New");
        writeFile(user.folder.filePath("half.geojson"),
                  R"({"type":"Polygon","coordinates":[[[0,0],[20,0],[20,20],[0,0]]]})");
        user.trigger("Points in a Polygon File…");
        user.answerFileDialog(user.folder.filePath("half.geojson"));
        QVERIFY(holds([](Point at, const QString&) { return at.y <= at.x; }));
        user.trigger("Invert");
        QVERIFY(holds([](Point at, const QString&) { return at.y > at.x; }));
        user.trigger("undo");
        QVERIFY(holds([](Point at, const QString&) { return at.y <= at.x; }));
    }

    void badInputLeavesWhatWasOpen() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("urkiola.csv")));
        const auto result = user.window.analyses().runnerOf(matrixAnalysis()).result();
        const auto problem = [&] { return user.find<QLabel>("problem", user.dialog())->text(); };

        const auto* nulls = user.find<QComboBox>("Null model");
        const QModelIndex rowFixed =
            nulls->model()->index(nulls->findText(listedNameOf(NullKind::RowFixed)), 0);
        QVERIFY(!(rowFixed.flags() & Qt::ItemIsEnabled));
        VERIFY_CONTAINS(rowFixed.data(Qt::ToolTipRole).toString(), "three classes");

        user.window.opener().open(user.folder.filePath("absent.csv"));
        VERIFY_CONTAINS(user.dialog<QMessageBox>()->text(), "absent.csv");
        user.press(user.dialog(), QDialogButtonBox::Ok);

        writeFile(user.folder.filePath("one.csv"), "x,y,sp\n1,2,oak\n3,4,oak\n");
        user.window.opener().open(user.folder.filePath("one.csv"));
        VERIFY_CONTAINS(user.find<QLabel>("resulting count", user.openingScreen())->text(), "2 points");
        user.press(user.dialog(), QDialogButtonBox::Cancel);

        user.trigger("Window…");
        user.choose("shape", "Rectangle");
        user.type(user.find("Right", user.dialog<WindowDialog>()), "100");
        QVERIFY(eventually([&] { return problem().contains("lie outside the window"); }));
        QCOMPARE(user.window.analyses().runnerOf(matrixAnalysis()).result(), result);
        user.find<QCheckBox>("clip")->click();
        user.press(user.dialog(), QDialogButtonBox::Ok);
        QVERIFY(eventually([&] { return user.settings().scope.window != nullptr; }));
        QCOMPARE(user.settings().scope.window->bounds().high.x, 100.0);
    }

    void aDroppedFileWithUnknownColumnsAsks() {
        WindowDriver user;
        writeFile(user.folder.filePath("odd.csv"), "up,along,tree\n1,20,oak\n3,40,ash\n4,10,oak\n");
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(user.folder.filePath("odd.csv"))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window, &enter);
        QApplication::sendEvent(&user.window, &drop);
        VERIFY_CONTAINS(user.find<QLabel>("problem", user.openingScreen())->text(), "No coordinates");
        user.choose("x", "along");
        user.choose("y", "up");
        user.press(user.dialog(), QDialogButtonBox::Ok);
        QVERIFY(user.settle());
        QCOMPARE(user.window.document().data()->bounds.high.x, 40.0);
    }

    void theDarkThemeComesAndGoes() {
        WindowDriver user;
        const QColor own = QApplication::palette().base().color();
        auto* dark = user.window.findChild<QAction*>("dark theme");
        dark->trigger();
        QVERIFY(QApplication::palette().base().color().lightness() < 60);
        dark->trigger();
        QCOMPARE(QApplication::palette().base().color(), own);
    }

    void everyExampleOpensWithItsPointsInItsWindow() {
        for (const Example& example : examples()) {
            const Opened opened = readExample(example);
            QCOMPARE(opened.data->units ? opened.data->units->size()
                                        : makeScope(opened.data, opened.settings.scope)->pattern.size(),
                     opened.data->table().rowCount());
        }
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
