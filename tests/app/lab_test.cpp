#include "app/lessons/lesson_panel.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/document/realisations.h"
#include "model/io/files.h"
#include "model/project/rerun.h"
#include "tests/support/checks.h"
#include "tests/support/window_driver.h"
#include "views/lab/line_up.h"
#include "views/lab/study_window.h"
#include "views/lab/watch_window.h"
#include "views/panes/table_pane.h"

#include <QPushButton>
#include <QSlider>
#include <QToolButton>

using namespace sympatry;
using namespace sympatry::testing;

class LabTest : public QObject {
    Q_OBJECT

private slots:
    void sharedSoilDoesNotGetTheGradeOfARealAttraction() {
        WindowDriver user;
        const auto grade = [&] {
            const bool isShown =
                eventually([&] { return !user.window.findChild<LessonPanel*>()->isBusy(); }) && user.settle();
            return isShown ? user.window.analyses().runnerOf(curveAnalysis()).result()->verdict().grade
                           : std::nullopt;
        };
        user.trigger("Shared habitat or attraction?");
        QCOMPARE(grade(), Grade::BeyondClumping);
        for (int step = 1; step < 4; ++step) {
            QVERIFY(eventually([&] { return !user.window.findChild<LessonPanel*>()->isBusy(); }) &&
                    user.settle());
            user.find<QPushButton>("lesson next")->click();
        }
        QCOMPARE(grade(), Grade::HoldsWeighted);
    }

    void eachLessonPlaysToItsEnd_data() {
        // For each step: a pane, and what its verdict must say for the lesson's text to be true.
        QTest::addColumn<QStringList>("claims");
        const QString calm = "clark-evans:No evidence";
        QTest::newRow("What a p-value is") << QStringList{calm, calm, calm, "clark-evans:p = 0.002"};
        QTest::newRow("G, F and L") << QStringList{"curve:is commoner",    "curve:larger",
                                                   "curve:more clustered", "curve:is rarer",
                                                   "curve:smaller",        "curve:evenly"};
        QTest::newRow("Pointwise and global envelopes") << QStringList{
            "curve:No evidence", "curve:No evidence", "curve:No evidence", "curve:more clustered"};
        QTest::newRow("Why the null model matters")
            << QStringList{"histogram:B is rarer", "histogram:B is commoner", "histogram:No evidence", ":"};
        QTest::newRow("Shared habitat or attraction?") << QStringList{
            "curve:B is commoner", "habitat:higher soil", "curve:No evidence", "curve:B is commoner"};
        QTest::newRow("Sizes and spacing")
            << QStringList{"sizes:No evidence", "sizes:No evidence", "sizes:each other are smaller",
                           "sizes:each other are more alike"};
        QTest::newRow("Why centroids mislead for areas")
            << QStringList{"papf:No evidence", "papf:No evidence", "papf:No evidence", "papf:more clustered"};
    }

    void eachLessonPlaysToItsEnd() {
        QFETCH(const QStringList, claims);
        WindowDriver user;
        auto* next = user.find<QPushButton>("lesson next");
        user.trigger(QTest::currentDataTag());
        for (const QString& claim : claims) {
            QVERIFY(eventually([&] { return !user.window.findChild<LessonPanel*>()->isBusy(); }) &&
                    user.settle());
            if (claim != ":")
                VERIFY_CONTAINS(user.label(claim.section(':', 0, 0), "verdict"), claim.section(':', 1));
            if (user.find<QLabel>("lesson text")->text().contains("leaves it in places")) {
                const auto curve = user.window.analyses().runnerOf(curveAnalysis()).result<CurveResult>();
                int outside = 0;
                for (std::size_t i = 0; i < curve->observed.size(); ++i)
                    outside += curve->observed[i] > curve->envelope.pointwise.upper[i] ||
                                       curve->observed[i] < curve->envelope.pointwise.lower[i]
                                   ? 1
                                   : 0;
                QVERIFY2(outside >= 5, qPrintable(QString::number(outside)));
            }
            QCOMPARE(next->isEnabled(), &claim != &claims.back());
            next->click();
        }
    }

    void watchingTheTableFollowsItsCell() {
        Opened opened = readExample(examples()[1]);
        opened.settings.focus = {"pine", "rowan"};
        for (const NullKind null : {NullKind::RowFixed, NullKind::ToroidalShift}) {
            opened.settings.null.kind = null;
            const auto table = std::static_pointer_cast<const MatrixResult>(
                runToEnd(matrixAnalysis().job(opened.data, opened.settings), 1));
            const Cell place = *table->cellOf(opened.settings.focus);
            const CellSummary& cell = table->summary.at(place.row, place.column);
            const auto watched = realisationsOf(opened.data, opened.settings, neighboursPage);
            VERIFY_NEAR(watched->observed.statistic, cell.observed, 1e-9);
            double sum = 0;
            for (std::size_t i = 0; i < 400; ++i)
                sum += watched->simulated(i).statistic;
            VERIFY_NEAR(sum / 400, *cell.expected, 4 * std::sqrt(*cell.variance / 400));
            QCOMPARE(watched->simulated(0).data->pattern.size(), opened.data->pattern.size());
        }
    }

    void theMapFollowsASliderAndPointsAreEditedWithUndo() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("hyytiala.csv")));
        const Document& document = user.window.document();
        const auto has = [&](const std::vector<std::size_t>& sizes) {
            return eventually([&] { return document.data()->classSizes == sizes; }) && user.settle();
        };
        user.trigger("Generate Data");
        user.choose("Generator", "Segregation");
        QVERIFY(has({50, 50}));
        user.chooseNull(NullKind::ToroidalShift);
        user.find<QSlider>("slider n1")->setValue(9);
        QVERIFY(has({10, 50}));
        QCOMPARE(user.settings().null.kind, NullKind::ToroidalShift);

        user.trigger("edit");
        user.drag({{0.97, 0.03}});
        QVERIFY(has({11, 50}));
        user.drag({{0.97, 0.03}, {0.5, 0.5}, {0.03, 0.97}});
        QVERIFY(eventually([&] { return !user.map().scene().pointsAt({0.03, 0.97}, 0.01).empty(); }));
        user.drag({{0.03, 0.97}});
        user.find<QComboBox>("Class of new points")->setEditText("C");
        user.find<QToolButton>("Relabel Selected")->click();
        QVERIFY(has({10, 50, 1}));
        user.drag({{0.03, 0.97}});
        QTest::keyClick(&user.map(), Qt::Key_Delete);
        QVERIFY(has({10, 50}));
        QCOMPARE(readFile(user.save("Save Data…", "made.csv")).count('\n'), 61);
        user.trigger("undo");
        QVERIFY(has({10, 50, 1}));
    }

    void watchingShowsTheAnalysisOwnSimulations() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("hyytiala.csv")));
        user.trigger("Distances");
        QVERIFY(user.settle());
        user.trigger("Watch the Null…");
        auto* watch = user.dialog<WatchWindow>();
        user.find<QPushButton>("Play")->click();
        QVERIFY(eventually([&] { return watch->shown() >= 3; }));
        const auto& layers = user.plot("watched curves").plot().layers;
        VERIFY_NEAR(*layers[layers.size() - 2].y[50],
                    user.window.analyses()
                        .runnerOf(curveAnalysis())
                        .result()
                        ->progress.replicates.row(watch->shown() - 1)[50],
                    1e-12);
        watch->close();

        user.trigger("Line-up…");
        auto* lineUp = user.dialog<LineUp>();
        QVERIFY(eventually([&] { return lineUp->realPlace().has_value(); }));
        user.find<QToolButton>(QString("Map %1").arg(*lineUp->realPlace() + 1))->click();
        VERIFY_CONTAINS(user.find<QLabel>("line-up text")->text(), "You found it");
    }

    void aStudySweepsTwoParameters() {
        WindowDriver user;
        user.trigger("Simulation Studies…");
        const Runner& runner = user.window.findChild<StudyWindow*>()->runner();
        user.choose("First sweep", "s");
        user.choose("Second sweep", "n1");
        user.type(user.find("Trials"), "5");
        user.find<QPushButton>("run study")->click();
        QVERIFY(eventually([&] { return runner.state() == Runner::State::Complete; }));
        QCOMPARE(user.plot("study").plot().layers.size(), 36U);

        user.choose("Study", "Merton et al., Table 1");
        user.type(user.find("Trials"), "3");
        user.find<QPushButton>("run study")->click();
        QVERIFY(eventually([&] { return runner.state() == Runner::State::Complete; }));
        QCOMPARE(user.find<TablePane>("Study results")->table().rows[0].back().number(), 0.041);
    }
};

QTEST_MAIN(LabTest)
#include "lab_test.moc"
