#include "engine/random.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/data/numbers.h"
#include "model/settings/common_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <QSemaphore>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

Settings settingsFor(const DataSet& data, NullKind null, std::size_t simulations) {
    Settings settings;
    settings.null = {null,
                     std::make_shared<const RowMask>(data.rowsWhere([](std::size_t i) { return i < 200; }))};
    settings.set(testSimulations, simulations).set(curveSimulations, simulations);
    settings.focus = {"new", "one"};
    return settings;
}

QByteArray bytesOf(const Result& result) {
    return QJsonDocument(result.json()).toJson();
}

/// The same points with their rows shuffled, scaled and moved.
std::shared_ptr<const DataSet> rewritten(const DataSet& data, double scale, Point origin) {
    QByteArrayList rows;
    for (std::size_t i = 0; i < data.pattern.size(); ++i) {
        const Point point = data.pattern.points[i] * scale + origin;
        rows << QStringList{exactText(point.x), exactText(point.y), data.classNames[data.pattern.labels[i]]}
                    .join(',')
                    .toUtf8();
    }
    Random(1, 0).shuffle(std::span(rows.data(), static_cast<std::size_t>(rows.size())));
    return dataFrom("x,y,age\n" + rows.join('\n'));
}

std::vector<NullInfo> nullsOfPlaces() {
    std::vector<NullInfo> nulls(nullModels().begin(), nullModels().end());
    std::erase_if(nulls,
                  [](const NullInfo& null) { return null.kind == NullKind::Marks || null.followsHabitat(); });
    return nulls;
}

} // namespace

class RunnerTest : public QObject {
    Q_OBJECT

    // It has coincident points and tied distances.
    const std::shared_ptr<const DataSet> m_canes = exampleData("bramble.csv");

private slots:
    void theTimeLeftFollowsTheRecentPace() {
        Pace pace;
        // A first batch, a long pause to store the geometry, and then 100 a second.
        pace.note(Pace::Seconds(1), 64);
        pace.note(Pace::Seconds(30), 100);
        QVERIFY(!pace.timeFor(1000));
        for (std::size_t second = 1; second <= 3; ++second)
            pace.note(Pace::Seconds(30 + second), 100 + 100 * second);
        QCOMPARE(pace.timeFor(1000)->count(), 10.0);
        // Another run ends, and this one goes twice as fast.
        for (std::size_t second = 1; second <= 20; ++second)
            pace.note(Pace::Seconds(33 + second), 400 + 200 * second);
        QCOMPARE(pace.timeFor(1000)->count(), 5.0);
    }

    void oneAndTwoThreadsGiveTheSameBytes() {
        for (const NullInfo& null : nullsOfPlaces()) {
            const Settings settings = settingsFor(*m_canes, null.kind, 150);
            for (const Job& job :
                 {matrixAnalysis().job(m_canes, settings), curveAnalysis().job(m_canes, settings)})
                QCOMPARE(bytesOf(*resultOf(job, 1)), bytesOf(*resultOf(job, 2)));
        }
    }

    void theSeedMatters() {
        Settings settings = settingsFor(*m_canes, NullKind::RandomLabelling, 20);
        const auto first = resultOf(matrixAnalysis().job(m_canes, settings));
        settings.seed = 2;
        QVERIFY(resultOf(matrixAnalysis().job(m_canes, settings))->json()["simulated_mean"] !=
                first->json()["simulated_mean"]);
    }

    void rowOrderChangesNoByte() {
        const auto shuffled = rewritten(*m_canes, 1, {});
        for (const NullInfo& null : nullsOfPlaces())
            for (const Analysis* analysis : {&matrixAnalysis(), &curveAnalysis()})
                QCOMPARE(bytesOf(*resultOf(analysis->job(shuffled, settingsFor(*shuffled, null.kind, 40)))),
                         bytesOf(*resultOf(analysis->job(m_canes, settingsFor(*m_canes, null.kind, 40)))));
    }

    void originAndScaleChangeNothing() {
        constexpr double scale = 100.0 / 3;
        const auto moved = rewritten(*m_canes, scale, {431000.1, -3679000.7});
        for (const NullKind null : {NullKind::RandomLabelling, NullKind::RowFixed, NullKind::ColumnFixed,
                                    NullKind::RestrictionSet, NullKind::ToroidalShift, NullKind::Csr}) {
            Settings here = settingsFor(*m_canes, null, 40);
            Settings there = settingsFor(*moved, null, 40);
            // Distances that many pairs of these points have exactly.
            here.set(curveDistances, {0.003, 0.015, 0.03, 0.3});
            there.set(curveDistances, {0.003 * scale, 0.015 * scale, 0.03 * scale, 0.3 * scale});
            for (const double radius : {0.0, 0.03}) {
                here.set(matrixNeighbourhood,
                         radius > 0 ? Neighbourhood::within(radius) : Neighbourhood::nearest(2));
                there.set(matrixNeighbourhood,
                          radius > 0 ? Neighbourhood::within(radius * scale) : Neighbourhood::nearest(2));
                const auto a = resultOf<MatrixResult>(matrixAnalysis().job(m_canes, here));
                const auto b = resultOf<MatrixResult>(matrixAnalysis().job(moved, there));
                for (std::size_t i = 0; i < a->summary.cells.size(); ++i) {
                    VERIFY_NEAR(b->summary.cells[i].observed, a->summary.cells[i].observed, 1e-9);
                    VERIFY_NEAR(*b->summary.cells[i].z, *a->summary.cells[i].z, 1e-7);
                }
                QCOMPARE(b->json()["p_mc"], a->json()["p_mc"]);
            }
            const auto a = resultOf<CurveResult>(curveAnalysis().job(m_canes, here));
            const auto b = resultOf<CurveResult>(curveAnalysis().job(moved, there));
            for (std::size_t i = 0; i < a->observed.size(); ++i) {
                VERIFY_NEAR(*b->observed[i] / scale, *a->observed[i], 1e-7);
                VERIFY_NEAR(*b->envelope.mean[i] / scale, *a->envelope.mean[i], 1e-7);
            }
            QCOMPARE(*b->envelope.p, *a->envelope.p);
        }
    }

    void aStoppedRunEqualsAShorterOne() {
        Runner runner;
        runner.start(
            matrixAnalysis().job(m_canes, settingsFor(*m_canes, NullKind::ToroidalShift, 5'000'000)));
        QVERIFY(eventually([&] { return runner.done() >= 50; }));

        runner.stop();
        QCOMPARE(runner.state(), Runner::State::Stopped);
        QVERIFY(eventually([&] { return runner.isSettled(); }));
        QCOMPARE(runner.state(), Runner::State::Stopped);
        const auto partial = runner.result();
        QCOMPARE(partial->progress.replicates.size(), runner.done());
        VERIFY_CONTAINS(partial->verdict().text(), "stopped after");
        const auto shorter = resultOf(
            matrixAnalysis().job(m_canes, settingsFor(*m_canes, NullKind::ToroidalShift, runner.done())));
        QCOMPARE(partial->json()["z"], shorter->json()["z"]);
    }

    void stopDoesNotWaitForPreparation() {
        QSemaphore mayFinish;
        Runner runner;
        runner.start([&](const std::stop_token&) {
            mayFinish.acquire();
            return matrixAnalysis().job(m_canes, settingsFor(*m_canes, NullKind::RandomLabelling, 99))({});
        });
        runner.stop();
        const Runner::State atOnce = runner.state();
        mayFinish.release();
        QCOMPARE(atOnce, Runner::State::Stopped);
        runner.start(matrixAnalysis().job(m_canes, settingsFor(*m_canes, NullKind::RandomLabelling, 19)));
        QVERIFY(eventually([&] { return !runner.isBusy(); }));
        QCOMPARE(runner.result()->progress.replicates.size(), 19U);
    }

    void aStaleRunNeverReachesANewerResult() {
        Runner runner;
        Settings settings;
        int published = 0;
        connect(&runner, &Runner::changed, this, [&] {
            published += runner.result() ? 1 : 0;
            QVERIFY(!runner.result() || runner.result()->settings == matrixAnalysis().settingsFrom(settings));
        });
        for (int round = 0; round < 60; ++round) {
            settings = settingsFor(*m_canes, nullsOfPlaces()[round % nullsOfPlaces().size()].kind,
                                   round < 59 ? 100'000 : 99);
            runner.start(matrixAnalysis().job(m_canes, settings));
            // Without an event loop, so that the old run's messages are still queued when the next starts.
            if (round % 2 == 0)
                QThread::msleep(static_cast<unsigned long>(round % 9));
            else
                QTest::qWait(round % 7);
        }
        QVERIFY(eventually([&] { return !runner.isBusy(); }));
        QVERIFY(published > 0);
        QCOMPARE(bytesOf(*runner.result()), bytesOf(*resultOf(matrixAnalysis().job(m_canes, settings))));
    }

    void aRunnerMayGoMidRun() {
        const auto data = exampleData("bramble.csv");
        for (int wait = 0; wait < 10; ++wait) {
            Runner runner;
            runner.start(curveAnalysis().job(data, settingsFor(*data, NullKind::Csr, 1'000'000)));
            QTest::qWait(3 * wait);
            QVERIFY(runner.isBusy());
        }
        QVERIFY(eventually([&] { return data.use_count() == 1; }));
    }

    void runsThatCannotFitAreRefused() {
        VERIFY_CONTAINS(
            refusal([&] {
                resultOf(curveAnalysis().job(m_canes, settingsFor(*m_canes, NullKind::Csr, 9'000'000)));
            }),
            "at most 2,500,000");
    }
};

QTEST_GUILESS_MAIN(RunnerTest)
#include "runner_test.moc"
