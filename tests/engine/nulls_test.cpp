#include "engine/inference/envelope.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "engine/statistics/matrix/matrix_summary.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

using namespace sympatry;
using namespace sympatry::testing;

namespace {

/// Clumped, so that the null models disagree; `structured` also ties the classes to the clumps.
Pattern clumpedPattern(Random& random, bool structured) {
    Pattern pattern = uniformPattern(random, {30, 30, 30});
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const Point nearby = pattern.points[i / 5 * 5] + pattern.points[i] * 0.15;
        if (i % 5 != 0)
            pattern.points[i] = {std::fmod(nearby.x, 1), std::fmod(nearby.y, 1)};
    }
    if (!structured)
        random.shuffle(std::span(pattern.labels));
    return pattern;
}

/// Data for which the null model of cell (0, 1) is true. It is drawn without the engine's own samplers.
Pattern drawnFrom(NullModel& null, Random& random) {
    if (null.kind == NullKind::Csr)
        return uniformPattern(random, {30, 30, 30});
    Pattern pattern = clumpedPattern(random, null.kind != NullKind::RandomLabelling);
    // Clumps of one class that are uniform on the torus are independent of the other classes.
    if (null.kind == NullKind::ToroidalShift)
        return pattern;
    std::vector<std::size_t> freePoints;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        null.restricted.push_back((null.kind == NullKind::RowFixed && pattern.labels[i] == 0) ||
                                  (null.kind == NullKind::ColumnFixed && pattern.labels[i] == 1) ||
                                  (null.kind == NullKind::RestrictionSet && pattern.points[i].x < 0.4));
        if (!null.restricted.back())
            freePoints.push_back(i);
    }
    for (std::size_t left = freePoints.size(); left > 1; --left)
        std::swap(pattern.labels[freePoints[left - 1]], pattern.labels[freePoints[random.below(left)]]);
    return pattern;
}

} // namespace

class NullsTest : public QObject {
    Q_OBJECT

private slots:
    void restrictedLabelsNeverMove() {
        Random random(6, 0);
        const Pattern pattern = clumpedPattern(random, false);
        PointMask restricted;
        for (const Point point : pattern.points)
            restricted.push_back(point.y < 0.5);
        const LabelShuffle shuffle(pattern.labels, restricted);
        PointMask everChanged(pattern.size());
        for (int draw = 0; draw < 200; ++draw) {
            const std::vector<Label> labels = shuffle.draw(random);
            QVERIFY(std::ranges::is_permutation(labels, pattern.labels));
            for (std::size_t i = 0; i < labels.size(); ++i)
                everChanged[i] = everChanged[i] || labels[i] != pattern.labels[i];
        }
        everChanged.flip();
        QVERIFY(everChanged == restricted);
    }

    void aSetThatLeavesNothingToShuffleIsRefused() {
        const std::vector<Label> labels{0, 0, 1, 1};
        for (const PointMask& restricted :
             {PointMask{true, true, true, true}, PointMask{false, false, true, true}})
            VERIFY_CONTAINS(refusal([&] { const LabelShuffle shuffle(labels, restricted); }),
                            "nothing to shuffle");
        QCOMPARE(refusal([&] { const LabelShuffle shuffle(labels, {true, false, true, false}); }),
                 "(accepted)");
    }

    void toroidalRowsMatchBruteForce() {
        Random source(7, 0);
        const Pattern pattern = latticePattern(source, {25, 15, 3}, 7);
        for (const Neighbourhood neighbourhood : {Neighbourhood::nearest(4), Neighbourhood::within(0.2)}) {
            const MatrixSimulation simulation(pattern, unitSquare, neighbourhood, {NullKind::ToroidalShift});
            const Replicates replicates = simulateAll(simulation, 9, 5);
            for (std::size_t replicate = 0; replicate < replicates.size(); ++replicate) {
                Random random(9, replicate);
                std::array<Point, 3> shifts;
                for (Point& shift : shifts)
                    shift = {random.uniform(), random.uniform()};
                for (std::size_t row = 0; row < 3; ++row) {
                    Pattern moved = pattern;
                    for (std::size_t i = 0; i < moved.size(); ++i)
                        if (const Point to = moved.points[i] + shifts.at(moved.labels[i]);
                            moved.labels[i] != row)
                            moved.points[i] = {std::fmod(to.x, 1), std::fmod(to.y, 1)};
                    const std::vector<double> plain = plainTable(moved, neighbourhood);
                    for (std::size_t cell = 3 * row; cell < 3 * row + 3; ++cell)
                        VERIFY_NEAR(replicates.row(replicate)[cell], plain[cell], 1e-10);
                }
            }
        }
    }

    void eachNullRejectsAboutFivePercentOfItsOwnData_data() {
        QTest::addColumn<NullKind>("kind");
        for (const NullKind kind : {NullKind::RandomLabelling, NullKind::RowFixed, NullKind::ColumnFixed,
                                    NullKind::RestrictionSet, NullKind::ToroidalShift, NullKind::Csr})
            QTest::newRow(std::string(infoOf(kind).id).c_str()) << kind;
    }

    void eachNullRejectsAboutFivePercentOfItsOwnData() {
        QFETCH(const NullKind, kind);
        constexpr int trials = 800;
        int byCell = 0;
        int byFamily = 0;
        int byOverallTest = 0;
        int byEnvelope = 0;
        for (std::uint64_t trial = 0; trial < trials; ++trial) {
            Random random(8, trial);
            NullModel null{kind};
            const Pattern pattern = drawnFrom(null, random);
            // A radius makes the counts nearly continuous, so that ties do not lower the level.
            const MatrixSimulation table(pattern, unitSquare, Neighbourhood::within(0.2), null);
            const MatrixSummary summary = summariseMatrix(table, simulateAll(table, trial, 39));
            const auto rejects = [](Value p) { return p && *p <= 0.05; };
            byCell += rejects(summary.at(0, 1).monteCarloP) ? 1 : 0;
            byFamily += std::ranges::any_of(summary.cells, rejects, &CellSummary::familyWiseP) ? 1 : 0;
            byOverallTest += rejects(summary.dixon.monteCarloP) ? 1 : 0;

            const CurveSimulation curve(pattern, unitSquare,
                                        {CurveKind::L, {0, 1}, evenDistances(0.05, 0.25, 8)}, null);
            byEnvelope += rejects(makeEnvelope(curve.request().distances, curve.observed(),
                                               simulateAll(curve, trial, 39), 0.05)
                                      .p)
                              ? 1
                              : 0;
        }
        QVERIFY2(isAboutFivePercent(byCell, trials), qPrintable(QString::number(byCell)));
        QVERIFY2(isAboutFivePercent(byEnvelope, trials), qPrintable(QString::number(byEnvelope)));
        // Under the other nulls, only one row or column of the table was drawn from its null.
        if (kind != NullKind::RowFixed && kind != NullKind::ColumnFixed)
            QVERIFY2(isAboutFivePercent(byFamily, trials), qPrintable(QString::number(byFamily)));
        if (kind == NullKind::RandomLabelling || kind == NullKind::RestrictionSet)
            QVERIFY2(isAboutFivePercent(byOverallTest, trials), qPrintable(QString::number(byOverallTest)));
    }
};

QTEST_APPLESS_MAIN(NullsTest)
#include "nulls_test.moc"
