// The screen on which a user's own file opens.
#include "engine/geometry/found_outline.h"
#include "engine/random.h"
#include "model/io/files.h"
#include "tests/support/window_driver.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QMenu>
#include <QRadioButton>
#include <QTableWidget>
#include <QToolButton>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

const Window field = Window::rectangle({{0, 0}, {100, 60}});
const Window ell = Window::drawn({{0, 0}, {100, 0}, {100, 50}, {50, 50}, {50, 100}, {0, 100}});

/// Every fourth tree is dead. Every fifth has a second, smaller stem.
QByteArray censusIn(const Window& window, int trees) {
    Random random(2, 0);
    QString text = "treeID,stemID,sp,gx,gy,dbh,status\n";
    for (int tree = 0; tree < trees; ++tree) {
        const Point at = window.uniformPoint(random);
        for (int stem = 0; stem < (tree % 5 == 0 ? 2 : 1); ++stem)
            text += QString("%1,%2,%3,%4,%5,%6,%7\n")
                        .arg(tree + 1)
                        .arg(2 * tree + stem + 1)
                        .arg(tree % 3 == 0 ? "oak" : "ash")
                        .arg(at.x, 0, 'f', 3)
                        .arg(at.y, 0, 'f', 3)
                        .arg(20 + tree % 37 - 10 * stem)
                        .arg(tree % 4 == 0 ? "D" : "A");
    }
    return text.toUtf8();
}

class Opener : public WindowDriver {
public:
    QString fileOf(const QByteArray& text, const QString& name = "trees.csv") const {
        writeFile(folder.filePath(name), text);
        return folder.filePath(name);
    }
    void click(const QString& name) const { find<QAbstractButton>(name, openingScreen())->click(); }
    QString count() const { return find<QLabel>("resulting count", openingScreen())->text(); }
    const DataSet& data() { return *window.document().data(); }
    [[nodiscard]] bool start() {
        QTest::keyClick(dialog<OpeningScreen>(), Qt::Key_Return);
        return eventually([] { return !QApplication::activeModalWidget(); }) && settle();
    }
};

} // namespace

class OpeningTest : public QObject {
    Q_OBJECT

private slots:
    void enterKeepsTheLivingTreesInARoundRectangle() {
        Opener user;
        user.window.opener().open(user.fileOf(censusIn(field, 400)));
        QVERIFY(user.count().startsWith("300 "));
        OpeningScreen* screen = user.openingScreen();
        QVERIFY2(screen->width() <= 1340 && screen->height() <= 700,
                 qPrintable(QString("%1 × %2").arg(screen->width()).arg(screen->height())));
        QVERIFY(inkShare(user.find<QLabel>("Preview of the map")->grab().toImage()) > 0.01);
        VERIFY_CONTAINS(user.find<QTableWidget>("First rows")->horizontalHeaderItem(6)->text(), "LIVING");
        QVERIFY(!user.window.document().data());
        QVERIFY(user.start());
        QCOMPARE(user.data().pattern.size(), 300U);
        QVERIFY(user.data().columns.meaning == ClassMeaning::Species);
        QVERIFY(user.settings().scope.window->bounds() == field.bounds());
    }

    void theCountFollowsEachAnswerAndColumnsReturnsToThem() {
        Opener user;
        user.window.opener().open(user.fileOf(censusIn(field, 400)));
        user.click("one stem");
        QVERIFY(user.count().startsWith("360 "));
        user.click("living");
        QVERIFY(user.count().startsWith("480 "));
        user.click("one stem");
        QVERIFY(user.count().startsWith("400 "));
        user.click("states");
        user.type(user.find("Right", user.openingScreen()), "50", Qt::Key_Tab);
        QVERIFY(user.start());
        QVERIFY(user.settings().scope.clip && user.settings().scope.window->area() == 3000);

        user.trigger("Columns…");
        OpeningScreen* screen = user.openingScreen();
        QVERIFY(!user.find<QCheckBox>("living", screen)->isChecked());
        QVERIFY(user.find<QRadioButton>("states", screen)->isChecked());
        QCOMPARE(user.find<QDoubleSpinBox>("Right", screen)->value(), 50.0);
        user.choose("status", "status");
        user.click("a rectangle");
        QVERIFY(user.count().startsWith("300 "));
        QMenu* values = user.find<QToolButton>("Living values", screen)->menu();
        emit values->aboutToShow();
        values->actions().back()->trigger();
        QVERIFY(user.count().startsWith("400 "));
        QVERIFY(user.start());
        QCOMPARE(user.data().columns.living->values, (QStringList{"A", "D"}));
        QCOMPARE(user.settings().scope.window->area(), 6000.0);
        user.window.document().undoStack().undo();
        QVERIFY(!user.data().columns.living && user.settings().scope.window->area() == 3000);
    }

    void takingTheStatusAsTheClassBringsBackTheDeadAsAState() {
        Opener user;
        user.window.opener().open(user.fileOf(censusIn(field, 400)));
        user.choose(user.find<QComboBox>("class", user.openingScreen()), "status");
        // Enter does not wait for the count.
        QVERIFY(user.start());
        QCOMPARE(user.data().classSizes, (std::vector<std::size_t>{300, 100}));
        QVERIFY(user.data().columns.meaning == ClassMeaning::States);
    }

    void aRoundPlotGetsItsCircleAndASteppedOneItsOutline() {
        Opener user;
        QVERIFY(user.openAsProposed(user.fileOf(censusIn(Window::circle({0, 0}, 15), 107))));
        QVERIFY(user.settings().scope.window->shape() == Window::Shape::Circle);
        VERIFY_NEAR(user.settings().scope.window->radius(), 15, 0.3);

        QVERIFY(user.openAsProposed(user.fileOf(censusIn(ell, 800), "ell.csv")));
        QCOMPARE(innerCorners(*user.settings().scope.window), 1U);
        VERIFY_NEAR(user.settings().scope.window->area(), 7500, 200);
    }

    void anAreaFromAFileIsUsedAndABadOneStartsNothing() {
        Opener user;
        user.window.opener().open(user.fileOf(censusIn(field, 400)));
        user.click("from a file…");
        user.answerFileDialog(user.fileOf("x,y\n900,900\n990,900\n990,990\n", "far.csv"));
        OpeningScreen* screen = user.openingScreen();
        QVERIFY(user.find<QLabel>("problem", screen)->isVisible());
        QTest::keyClick(screen, Qt::Key_Return);
        QVERIFY(screen->isVisible() && !user.window.document().data());

        user.click("from a file…");
        const QString corners = user.fileOf("x,y\n0,0\n100,0\n100,60\n", "half.csv");
        user.answerFileDialog(corners);
        QVERIFY(user.start());
        QCOMPARE(user.settings().scope.window->area(), 3000.0);
        QVERIFY(user.window.document().inputs().contains(corners));
    }

    void examplesDoNotAsk() {
        Opener user;
        user.window.opener().open(examples().front());
        QVERIFY(user.settle() && !user.window.findChild<OpeningScreen*>());
    }
};

QTEST_MAIN(OpeningTest)
#include "opening_test.moc"
