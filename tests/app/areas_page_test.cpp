#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/areal/areal_options.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/io/files.h"
#include "tests/support/checks.h"
#include "tests/support/window_driver.h"
#include "views/dialogs/form_dialog.h"
#include "views/panes/table_pane.h"

#include <QCheckBox>
#include <QToolButton>

using namespace sympatry;
using namespace sympatry::testing;

class AreasPageTest : public QObject {
    Q_OBJECT

private slots:
    void countiesGoFromOpeningToAVerdict() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("counties.gpkg")));
        QCOMPARE(user.outcome(), Verdict::Outcome::More);
        user.type(user.find("Simulations for the matrix and other tests"), "39");
        user.type(user.find<QComboBox>("Value")->lineEdit(), "0.107");
        QVERIFY(eventually([&] { return user.settings()[positiveUnits]->text() == "unemployment > 0.107"; }));
        user.find<QCheckBox>("Add K and Clark–Evans on centroids")->click();
        QVERIFY(user.settle());
        QCOMPARE(user.window.analyses().runnerOf(arealAnalysis()).result()->json()["positives"], 768);
        VERIFY_CONTAINS(user.find<QLabel>("areal note")->text(), "invalid for areas");
        QCOMPARE(user.find<TablePane>("Areal tests")->table().rows.size(), 8U);

        QVERIFY(user.open(examplePath("hyytiala.csv")));
        QVERIFY(user.window.analyses().runnerOf(matrixAnalysis()).result());
    }

    void cellsOfAGridArePickedWithUndo() {
        WindowDriver user;
        user.trigger("New Grid…");
        user.press(user.dialog(), QDialogButtonBox::Ok);
        QVERIFY(user.settle());
        VERIFY_CONTAINS(user.label("papf", "message"), "Choose the positive units");
        const auto has = [&](std::size_t count) {
            return eventually([&] {
                const auto& positives = user.settings()[positiveUnits];
                return positives && user.window.document().data()->pointsIn(positives->rows) == count;
            });
        };
        user.trigger("lasso");
        user.drag({{2, 2}, {7, 2}, {7, 6}, {2, 6}});
        QVERIFY(has(20));
        user.drag({{3.5, 3.5}});
        QVERIFY(has(19));
        user.trigger("undo");
        QVERIFY(has(20) && user.settle());
        QCOMPARE(user.outcome(), Verdict::Outcome::More);
        VERIFY_CONTAINS(user.answer(), "r = 1–5");
    }

    void aJoinedColumnChoosesThePositives() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("carolina.gpkg")));
        writeFile(user.folder.filePath("zones.csv"),
                  "name,zone\nAshe,hill\nSurry,hill\nDare,coast\nWake,plain\nHyde,coast\n");
        user.trigger("Join Table…");
        user.answerFileDialog(user.folder.filePath("zones.csv"));
        QVERIFY(eventually(
            [&] { return user.dialog<FormDialog>()->findChildren<QComboBox*>().back()->count() == 2; }));
        user.press(user.dialog(), QDialogButtonBox::Ok);
        QVERIFY(eventually([&] { return user.window.document().data()->table().find("zone") != nullptr; }));
        user.choose("Positive", "zone");
        QVERIFY(eventually([&] { return user.settings()[positiveUnits]->text() == "zone = coast"; }) &&
                user.settle());
        QCOMPARE(user.window.analyses().runnerOf(arealAnalysis()).result()->json()["units"], 5);
    }
};

QTEST_MAIN(AreasPageTest)
#include "areas_page_test.moc"
