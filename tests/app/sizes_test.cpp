#include "engine/processes/point_processes.h"
#include "engine/random.h"
#include "model/analyses/marks/fates_analysis.h"
#include "model/analyses/marks/sizes_analysis.h"
#include "model/io/files.h"
#include "model/project/rerun.h"
#include "tests/support/checks.h"
#include "tests/support/window_driver.h"
#include "views/charts/breaks_view.h"
#include "views/lab/watch_window.h"

using namespace sympatry;
using namespace sympatry::testing;

namespace {

bool openPines(WindowDriver& user) {
    if (!user.open(examplePath("longleaf.csv")))
        return false;
    user.type(user.find("Simulations for curves"), "199");
    return user.settle();
}

Verdict::Outcome outcomeOf(WindowDriver& user) {
    return user.settle() && user.result() ? user.outcome() : Verdict::Outcome::Undecided;
}

void dragAcross(const PlotView& view, double from, double to) {
    const auto at = [&](double share) { return QPoint(qRound(share * view.width()), view.height() / 2); };
    QTest::mousePress(view.viewport(), Qt::LeftButton, {}, at(from));
    QTest::mouseMove(view.viewport(), at(to));
    QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, at(to));
}

/// 300 trees at random and a thicket of 100, which dies. Every tenth tree has a second, smaller stem.
void writeCensuses(const QTemporaryDir& folder) {
    Random random(3, 0);
    Points places = binomialPoints(random, 300);
    std::ranges::copy(binomialPoints(random, 100, {{0.4, 0.4}, {0.5, 0.5}}), std::back_inserter(places));
    for (const bool isLater : {false, true}) {
        QString text = "treeID,stemID,east,north,species,dbh,status\n";
        for (std::size_t tree = 0; tree < places.size(); ++tree)
            for (std::size_t stem = 0; stem < (tree % 10 == 0 ? 2 : 1); ++stem)
                text += QString("%1,%2,%3,%4,%5,%6,%7\n")
                            .arg(tree)
                            .arg(2 * tree + stem)
                            .arg(100 * places[tree].x)
                            .arg(100 * places[tree].y)
                            .arg(tree % 2 == 0 ? "oak" : "ash")
                            .arg(10 + tree % 17 - 5 * stem + (isLater ? tree % 3 : 0))
                            .arg(isLater && tree >= 300 ? "D" : "A");
        if (isLater)
            text += "900,1800,50,50,oak,2,A\n";
        writeFile(folder.filePath(isLater ? "later.csv" : "first.csv"), text.toUtf8());
    }
}

} // namespace

class SizesTest : public QObject {
    Q_OBJECT

private slots:
    void aFileOfSizesOpensOnItsQuestion() {
        WindowDriver user;
        QVERIFY(openPines(user));
        QCOMPARE(user.window.analyses().page(), sizesPage);
        QCOMPARE(outcomeOf(user), Verdict::Outcome::Fewer);
        QCOMPARE(user.find<QComboBox>("Null model")->currentText(), listedNameOf(NullKind::Marks));
        QVERIFY(eventually([&] { return user.map().scene().overlay.sizes != nullptr; }));
        VERIFY_CONTAINS(readFile(user.saveFigure("Map", "map.svg")), ">dbh<");

        user.trigger("Watch the Null…");
        auto* watch = user.dialog<WatchWindow>();
        user.find<QPushButton>("Play")->click();
        QVERIFY(eventually([&] { return watch->shown() >= 2; }));
        const auto& layers = user.plot("watched curves").plot().layers;
        QCOMPARE(*layers[layers.size() - 2].y[50],
                 user.window.analyses().runners().front()->result()->progress.replicates.row(watch->shown() -
                                                                                             1)[50]);
    }

    void theHistogramIsLinkedAndASelectionCanBeHeld() {
        WindowDriver user;
        QVERIFY(openPines(user));
        const PlotView& histogram = user.plot("marks");
        user.find("marks")->parentWidget()->parentWidget()->setProperty("currentIndex", 1);
        QVERIFY(eventually([&] { return !histogram.plot().layers.empty() && histogram.isVisible(); }));
        dragAcross(histogram, 0.6, 0.99);
        QVERIFY(eventually([&] { return histogram.plot().layers.size() == 2; }));
        const DataSet& data = *user.window.document().data();
        const std::size_t selected = data.pointsIn(*user.window.document().selection());
        double inBars = 0;
        for (const auto& corner : histogram.plot().layers.back().y)
            inBars += *corner / 2;
        QVERIFY(selected > 50 && selected < 300);
        QCOMPARE(inBars, static_cast<double>(selected));

        user.trigger("add selection");
        QVERIFY(user.settle());
        VERIFY_CONTAINS(user.window.analyses().runners().front()->result()->methods().paragraph(),
                        QString("The restriction set held %1 of").arg(selected));
        user.chooseNull(NullKind::Marks);
        QVERIFY(user.settle() &&
                !user.window.analyses().runners().front()->result()->settings.null.isRestricted());
    }

    void sizeClassesLeadToSeedlingsRoundAdults() {
        WindowDriver user;
        QVERIFY(openPines(user));
        user.trigger("Size Classes…");
        QDialog* dialog = user.dialog();
        const auto* view = user.find<BreaksView>("breaks", dialog);
        QVERIFY(eventually([&] { return view->breaks().size() == 2; }));
        dragAcross(*view, 0.8, 0.9);
        QVERIFY(view->breaks().size() == 3 && view->breaks().back() > 60);
        user.type(user.find("Breaks", dialog), "10, 30");
        QVERIFY(eventually([&] { return user.settings().null.kind == NullKind::Antecedent; }));
        QCOMPARE(user.window.document().data()->classSizes, (std::vector<std::size_t>{154, 159, 271}));
        QCOMPARE(outcomeOf(user), Verdict::Outcome::Fewer);
        user.trigger("undo");
        QCOMPARE(user.window.document().data()->classNames.size(), 1);
    }

    void fromTwoCensusesToWhoDied() {
        WindowDriver user;
        writeCensuses(user.folder);
        QVERIFY(user.open(user.folder.filePath("first.csv")));
        user.type(user.find("Simulations for curves"), "199");
        user.find<QPushButton>("One Stem a Tree")->click();
        QVERIFY(eventually([&] { return user.window.document().data()->pattern.size() == 400; }));

        user.trigger("Join a Later Census…");
        QDialog* dialog = user.dialog();
        QVERIFY(eventually([&] { return user.find<QComboBox>("Tag", dialog)->currentText() == "stemID"; }));
        user.find<QLineEdit>("File", dialog)->setText(user.folder.filePath("later.csv"));
        user.press(dialog, QDialogButtonBox::Ok);
        QVERIFY(eventually([&] { return user.window.analyses().page() == fatesPage; }));
        QCOMPARE(user.window.document().data()->classSizes, (std::vector<std::size_t>{200, 200}));
        QVERIFY(user.settings().focus == (Focus{"died", "survived"}));
        QCOMPARE(outcomeOf(user), Verdict::Outcome::Mixed);
        VERIFY_CONTAINS(user.answer(), "The dead had more");
        const QString methods = user.window.analyses().runners().front()->result()->methods().paragraph();
        for (const char* part : {"matched by stemID", "with the same “treeID”"})
            VERIFY_CONTAINS(methods, part);

        user.trigger("Sizes");
        QCOMPARE(user.window.document().classes(), QStringList({"ash", "oak"}));
        user.choose("Mark", "dbh.change");
        QCOMPARE(outcomeOf(user), Verdict::Outcome::NoEvidence);
        QVERIFY(eventually([&] {
            return user.window.history().rowCount() > 0 && user.window.history().at(0).page == sizesPage;
        }));
        saveProject(user.window.keeper().project(), user.folder.filePath("a.sympatry"));
        for (const Rerun& each : rerun(readProject(user.folder.filePath("a.sympatry"))))
            QVERIFY2(each.matches == true, qPrintable(each.name));

        user.trigger("undo");
        user.trigger("undo");
        QVERIFY(!user.window.document().data()->table().find("fate"));
    }
};

QTEST_MAIN(SizesTest)
#include "sizes_test.moc"
