#include "model/analyses/curve/curve_analysis.h"
#include "model/io/files.h"
#include "tests/support/checks.h"
#include "tests/support/window_driver.h"
#include "views/charts/grid_view.h"
#include "views/panes/table_pane.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QClipboard>
#include <QMessageBox>
#include <QPushButton>
#include <QTableView>
#include <QToolButton>

using namespace sympatry;
using namespace sympatry::testing;

class DistancesTest : public QObject {
    Q_OBJECT

private slots:
    void aDrawnWindowGivesAnEnvelope() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("hyytiala.csv")));
        user.trigger("Distances");
        user.trigger("outline");
        for (const Point corner : {Point{1, 1}, {19, 1}, {1, 19}, {19, 19}})
            user.drag({corner});
        QTest::keyClick(&user.map(), Qt::Key_Return);
        VERIFY_CONTAINS(user.dialog<QMessageBox>()->text(), "crosses");
        user.press(user.dialog(), QDialogButtonBox::Ok);
        QTest::keyClick(&user.map(), Qt::Key_Backspace);
        QTest::keyClick(&user.map(), Qt::Key_Return);
        QVERIFY(eventually([&] { return user.settings().scope.window != nullptr; }));
        VERIFY_NEAR(user.settings().scope.window->area(), 18 * 18 / 2.0, 2);

        user.choose("From", "all points");
        QCOMPARE(user.settings().null.kind, NullKind::Csr);
        user.choose("Function", "g: Pair correlation");
        user.type(user.find("Longest distance"), "3");
        QVERIFY(user.settle());
        const auto result = user.window.analyses().runnerOf(curveAnalysis()).result<CurveResult>();
        QVERIFY(result->scope->pattern.size() < 120);
        QCOMPARE(result->request.distances.back(), 3.0);
        QVERIFY(result->envelope.global.upper.back());
        VERIFY_CONTAINS(user.label("curve", "verdict"), "Global envelope test");
        VERIFY_CONTAINS(user.label("clark-evans", "verdict"), "Clark–Evans ratio");

        new QAbstractItemModelTester(user.find<QTableView>("curve data")->model(), this);
        user.find<QToolButton>("data", user.find("curve"))->click();
        user.trigger("copy curve data");
        QCOMPARE(QApplication::clipboard()->text().count('\n'), 101);
        user.trigger("save curve data");
        user.answerFileDialog(user.folder.filePath("g.csv"));
        QVERIFY(eventually([&] { return QFile::exists(user.folder.filePath("g.csv")); }));
        QVERIFY(readFile(user.folder.filePath("g.csv")).startsWith("r,observed,"));
    }

    void theDialogSetsCirclesAndHulls() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("hyytiala.csv")));
        for (const auto& [name, shape] : {std::pair("Convex hull of the points", Window::Shape::Polygon),
                                          {"Circle", Window::Shape::Circle}}) {
            const auto before = user.settings().scope.window;
            user.trigger("Window…");
            user.choose("shape", name);
            user.find<QCheckBox>("clip", user.dialog())->setChecked(true);
            user.press(user.dialog(), QDialogButtonBox::Ok);
            QVERIFY(eventually([&] { return user.settings().scope.window != before; }));
            QCOMPARE(user.settings().scope.window->shape(), shape);
        }
    }

    void aFitBecomesTheNull() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("hyytiala.csv")));
        user.type(user.find("Simulations for curves"), "99");
        user.trigger("Fit");
        user.choose("Class", "rowan");
        user.choose("Model", "Log-linear trend");
        QVERIFY(eventually([&] { return user.map().scene().overlay.intensity != nullptr; }));
        user.choose("Model", "Thomas process");
        QVERIFY(user.settle());
        user.find<QPushButton>("Use as Null Model")->click();
        QVERIFY(user.settle());
        QCOMPARE(user.plot("curve").plot().title, "L, rowan, under the fitted Thomas model");
        VERIFY_CONTAINS(user.window.analyses().runnerOf(curveAnalysis()).result()->cautions.texts().join(' '),
                        "p tends to be too large");

        user.chooseNull(NullKind::Heterogeneous);
        user.type(user.find("Bandwidth"), "4");
        QVERIFY(eventually([&] { return user.map().scene().overlay.intensity != nullptr; }) && user.settle());
        QCOMPARE(user.window.analyses()
                     .runnerOf(curveAnalysis())
                     .result<CurveResult>()
                     ->parameters[0]
                     .values[0]
                     .value,
                 4.0);
    }

    void aSmallPlotEnlargesAndLocalQuotientsReachTheMap() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("hyytiala.csv")));
        user.type(user.find("Simulations for curves"), "99");
        user.trigger("All pairs");
        QVERIFY(user.settle());
        auto* grid = user.window.findChild<GridView*>();
        QTest::mouseClick(grid, Qt::LeftButton, {}, grid->grid().rectOf(6).center().toPoint());
        QCOMPARE(user.plot("enlarged pair").plot().title, "Cross-L, birch → pine, under random labelling");
        QVERIFY(inkShare(QImage(user.saveFigure("All Pairs", "grid.png"))) > 0.1);

        user.trigger("Where?");
        QVERIFY(user.settle());
        QVERIFY(eventually([&] { return user.map().scene().overlay.ratios != nullptr; }));
        QCOMPARE(user.map().scene().overlay.ratios->dots.size(), 17U);
        user.find<QTableView>("Local Quotients")->selectRow(0);
        QCOMPARE(user.window.document().data()->pointsIn(*user.window.document().selection()), 1U);
    }
};

QTEST_MAIN(DistancesTest)
#include "distances_test.moc"
