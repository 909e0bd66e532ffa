#include "engine/errors.h"
#include "engine/inference/envelope.h"
#include "engine/shared_work.h"
#include "engine/statistics/areas/areal_simulation.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "engine/statistics/groups/mrpp.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

#include <QThreadPool>

#include <latch>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

template <class Work>
auto withThreeMoreThreads(const Work& work) {
    QThreadPool pool;
    pool.setMaxThreadCount(3);
    const LentThreads lent([&](std::function<void()> task) { return pool.tryStart(std::move(task)); });
    return work();
}

std::vector<double> firstAndLastBatches(const Simulation& simulation) {
    Batch unstored(1, 0, 3, simulation.width());
    simulation.simulate(unstored, {});
    std::vector<double> values(unstored.row(2).begin(), unstored.row(2).end());
    std::ranges::copy(simulateAll(simulation, 1, 3).row(2), std::back_inserter(values));
    return values;
}

} // namespace

class SharedWorkTest : public QObject {
    Q_OBJECT

private slots:
    void partsCoverEveryItemOnce() {
        for (const std::size_t items : {0U, 1U, 63U, 64U, 65U, 1000U}) {
            const Parts parts = Parts::ofAtMost(items, 64);
            for (std::size_t part = 0; part < parts.size(); ++part)
                QVERIFY(parts.end(part) - parts.begin(part) <= 64);
            std::vector<std::atomic<int>> visits(items);
            withThreeMoreThreads([&] { forEachShared(parts, [&](std::size_t item) { ++visits[item]; }); });
            QVERIFY(std::ranges::all_of(visits, [](int count) { return count == 1; }));
        }
    }

    // Each part waits for the others, so this ends only if four threads take one each.
    void anExceptionOnABorrowedThreadReachesTheCaller() {
        std::latch everyone(4);
        const QThread* caller = QThread::currentThread();
        const auto work = [&](std::size_t) {
            everyone.arrive_and_wait();
            if (QThread::currentThread() != caller)
                throw InputError("borrowed");
        };
        QCOMPARE(refusal([&] { withThreeMoreThreads([&] { forEachShared(Parts(4, 1), work); }); }),
                 "borrowed");
    }

    void aThreadThatStartsTooLateDoesNothing() {
        std::vector<std::function<void()>> late;
        const LentThreads lent([&](std::function<void()> task) {
            late.push_back(std::move(task));
            return true;
        });
        int runs = 0;
        shareWork(3, [&](const NextPart& next) {
            ++runs;
            while (next()) {
            }
        });
        QCOMPARE(late.size(), 2U);
        for (const auto& task : late)
            task();
        QCOMPARE(runs, 1);
    }

    void totalsAreAddedInTheOrderOfTheParts() {
        OrderedTotal<std::string> all;
        for (const std::size_t part : {2U, 0U, 3U, 1U})
            all.add(part, std::to_string(part));
        QCOMPARE(all.total(), "0123");
    }

    void borrowedThreadsChangeNoDigit() {
        Random random(1, 0);
        const Window window = awkwardWindow();
        const Pattern pattern = uniformPattern(random, {1600, 400}, window);
        const auto grid = std::make_shared<const UnitMap>(UnitMap::grid(30, 30));
        const std::vector<Label> positives(pattern.labels.end() - 900, pattern.labels.end());
        const std::vector<std::function<std::vector<double>()>> cases{
            [&] { return firstAndLastBatches(CurveSimulation(pattern, window, {CurveKind::K, {0, 1}}, {})); },
            [&] {
                return firstAndLastBatches(CurveSimulation(pattern, window, {CurveKind::K}, {NullKind::Csr}));
            },
            [&] { return firstAndLastBatches(MrppSimulation(SiteSample{pattern}, 3)); },
            [&] {
                const auto geometry =
                    std::make_shared<const ArealGeometry>(grid, std::vector{1.5, 4.0}, 1, std::stop_token());
                return firstAndLastBatches(
                    ArealSimulation(geometry, positives, {}, ArealSimulation::CsrTests::No));
            }};
        for (const auto& run : cases)
            QVERIFY(withThreeMoreThreads(run) == run());
    }

    void borrowedThreadsGiveTheSameEnvelope() {
        Random random(2, 0);
        const std::vector<double> distances = evenDistances(1, 50, 50);
        auto batch = std::make_shared<Batch>(1, 0, 2000, distances.size());
        for (std::size_t i = 0; i < batch->size(); ++i)
            std::ranges::generate(batch->row(i), [&] { return random.uniform(); });
        Replicates all;
        all.append(batch);
        const auto envelope = [&] { return makeEnvelope(distances, all.row(7), all, 0.05); };
        const Envelope alone = envelope();
        const Envelope shared = withThreeMoreThreads(envelope);
        QCOMPARE(*shared.p, *alone.p);
        QVERIFY(shared.global.upper == alone.global.upper && shared.pointwise.lower == alone.pointwise.lower);
    }
};

QTEST_APPLESS_MAIN(SharedWorkTest)
#include "shared_work_test.moc"
