#include "engine/inference/envelope.h"
#include "engine/random.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "engine/statistics/curves/pair_rows.h"
#include "engine/statistics/curves/plot_comparison.h"
#include "engine/statistics/matrix/matrix_simulation.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

#include <QTest>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

struct Plots {
    Plots(Seed seed, const std::vector<std::vector<std::size_t>>& sizes) {
        Random random(seed, 0, Random::generatorPart);
        for (const auto& own : sizes)
            patterns.push_back(uniformPattern(random, own));
    }

    PooledCurve pooled(const CurveRequest& request, NullKind null) const {
        std::vector<PooledCurve::Part> parts;
        parts.reserve(patterns.size());
        for (const Pattern& pattern : patterns)
            parts.push_back({simulateCurve(pattern, unitSquare, request, {null}), parts.size()});
        return {std::move(parts), PooledCurve::Parts::Kept};
    }

    MatrixSimulation matrix(NullKind null) const {
        PlotMatrices parts;
        for (const Pattern& pattern : patterns)
            parts.push_back(std::make_unique<const PlotMatrix>(pattern, unitSquare, Neighbourhood::nearest(2),
                                                               NullModel{null}, parts.size(),
                                                               std::stop_token()));
        return MatrixSimulation(std::move(parts));
    }

    std::vector<Pattern> patterns;
};

Value pBetween(const PooledCurve& pooled, const std::vector<Label>& groups, Seed seed) {
    std::vector<const SimulatedCurve*> curves;
    for (const PooledCurve::Part& part : pooled.parts())
        curves.push_back(part.curve.get());
    const PlotComparison test(curves, groups, 2, 99);
    return makeEnvelope(std::vector(test.width(), 1.0), test.observed(),
                        simulateAll(test, seed, test.replicates()), 0.05)
        .p;
}

} // namespace

class PlotsTest : public QObject {
    Q_OBJECT

private slots:
    void aPooledCurveIsAllThePairsOverAllThatCouldBe() {
        const Plots plots(1, {{20}, {45}, {9}});
        constexpr double r = 0.15;
        double pairs = 0;
        double possible = 0;
        double innerPairs = 0;
        double innerPossible = 0;
        for (const Pattern& pattern : plots.patterns) {
            for (const Point centre : pattern.points) {
                const auto others = static_cast<double>(
                    std::ranges::count_if(pattern.points,
                                          [&](Point point) { return length(point - centre) <= r; }) -
                    1);
                const auto size = static_cast<double>(pattern.size());
                pairs += others;
                possible += size - 1;
                if (unitSquare.distanceToEdge(centre) > r) {
                    innerPairs += others;
                    innerPossible += size;
                }
            }
        }
        VERIFY_NEAR(plots.pooled({CurveKind::L, {}, {r}, Correction::None}, NullKind::Csr).observed()[0],
                    std::sqrt(pairs / possible / std::numbers::pi) - r, 1e-12);
        VERIFY_NEAR(plots.pooled({CurveKind::K, {}, {r}, Correction::Border}, NullKind::Csr).observed()[0],
                    innerPairs / innerPossible, 1e-12);
        VERIFY_CONTAINS(refusal([&] { plots.pooled({CurveKind::J}, NullKind::Csr); }), "cannot be pooled");
    }

    void thePooledTestsHoldTheirLevel() {
        int pooledAlarms = 0;
        int groupAlarms = 0;
        constexpr int trials = 400;
        for (Seed trial = 0; trial < trials; ++trial) {
            const Plots plots(trial, {{10}, {30}, {20}, {10}, {30}, {20}, {25}, {15}, {25}, {15}});
            const PooledCurve pooled = plots.pooled({CurveKind::G, {}, {0.05, 0.1, 0.15}}, NullKind::Csr);
            pooledAlarms += *makeEnvelope(pooled.request().distances, pooled.observed(),
                                          simulateAll(pooled, trial, 39), 0.05)
                                        .p <= 0.05
                                ? 1
                                : 0;
            groupAlarms += *pBetween(pooled, {0, 0, 0, 1, 1, 1, 0, 0, 1, 1}, trial) <= 0.05 ? 1 : 0;
        }
        QVERIFY2(isAboutFivePercent(pooledAlarms, trials), qPrintable(QString::number(pooledAlarms)));
        QVERIFY2(isAboutFivePercent(groupAlarms, trials), qPrintable(QString::number(groupAlarms)));
    }

    void threePlotsAgainstThreeGiveATenthAtBest() {
        Plots plots(2, std::vector(6, std::vector<std::size_t>{60}));
        for (Pattern& pattern : std::span(plots.patterns).first(3))
            for (Point& point : pattern.points)
                point = point * 0.4;
        QCOMPARE(
            *pBetween(plots.pooled({CurveKind::K, {}, {0.05, 0.1}}, NullKind::Csr), {0, 0, 0, 1, 1, 1}, 1),
            0.1);
    }

    void pooledMomentsAreThoseOfTheSimulations() {
        const Plots plots(3, {{8, 12, 6}, {0, 9, 7}, {7, 0, 0}, {5, 5, 14}});
        for (const NullKind null : {NullKind::RandomLabelling, NullKind::RowFixed}) {
            const MatrixSimulation matrix = plots.matrix(null);
            const Replicates replicates = simulateAll(matrix, 1, 20'000);
            for (std::size_t cell = 0; cell < 9; ++cell) {
                double observed = 0;
                for (const Pattern& pattern : plots.patterns)
                    observed += plainTable(pattern, Neighbourhood::nearest(2))[cell];
                VERIFY_NEAR(matrix.observed()[cell], observed, 1e-12);
                const auto [mean, variance] = matrix.theory().counts[cell];
                QCOMPARE(static_cast<bool>(mean), null == NullKind::RandomLabelling || cell % 4 != 0);
                if (!mean)
                    continue;
                double sum = 0;
                double squares = 0;
                for (const double value : replicates.column(cell)) {
                    sum += value / 20'000;
                    squares += (value - *mean) * (value - *mean) / 20'000;
                }
                VERIFY_NEAR(sum, *mean, 0.06);
                VERIFY_NEAR(squares / *variance, 1, 0.05);
            }
            // A χ² statistic has its degrees of freedom as its mean.
            const std::vector<double> dixon = replicates.column(9);
            if (null == NullKind::RandomLabelling)
                VERIFY_NEAR(std::reduce(dixon.begin(), dixon.end()) / 20'000, 6, 0.1);
        }
    }

    void aRowOfPairsGivesEachItsOwnCurve() {
        const Pattern pattern = Plots(4, {{30, 12, 45, 20}}).patterns.front();
        for (const NullKind null : {NullKind::RandomLabelling, NullKind::RowFixed, NullKind::ColumnFixed,
                                    NullKind::ToroidalShift, NullKind::Heterogeneous}) {
            for (const CurveRequest& request : {CurveRequest{CurveKind::L, {}, {0.05, 0.2}},
                                                {CurveKind::G, {}, {0.1}},
                                                {CurveKind::PairCorrelation, {}, {0.1}},
                                                {CurveKind::K, {}, {0.1}, Correction::Translation, 0.3}}) {
                int compared = 0;
                PairRows(pattern, unitSquare, request, {null}, {0, 2, 3}, {})
                    .simulate(1, 7, 5, {}, [&](const PairRows::Pair& pair) {
                        if (pair.problem)
                            return;
                        const CurveSimulation alone(pattern, unitSquare, pair.request, {null});
                        QVERIFY(std::ranges::equal(pair.observed, alone.observed()));
                        VERIFY_NEAR(pair.replicates.row(4).back(), simulateAll(alone, 7, 5).row(4).back(),
                                    1e-12);
                        ++compared;
                    });
                QVERIFY(compared >= 2);
            }
        }
    }
};

QTEST_GUILESS_MAIN(PlotsTest)
#include "plots_test.moc"
