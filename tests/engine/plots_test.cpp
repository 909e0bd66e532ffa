#include "engine/inference/envelope.h"
#include "engine/random.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "engine/statistics/curves/pair_rows.h"
#include "engine/statistics/curves/plot_comparison.h"
#include "engine/statistics/curves/pooled_curve.h"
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

std::vector<const SimulatedCurve*> curvesOf(const PooledCurve& pooled) {
    std::vector<const SimulatedCurve*> curves;
    for (const PooledCurve::Part& part : pooled.parts())
        curves.push_back(part.curve.get());
    return curves;
}

Value pBetween(const PooledCurve& pooled, const std::vector<Label>& groups, Seed seed) {
    const PlotComparison test(curvesOf(pooled), groups, 2, 99);
    return test.envelopes(simulateAll(test, seed, test.replicates()), 0.05).front().p;
}

struct PlainComparison {
    double statistic = 0;
    /// Of the first group.
    std::vector<double> difference;
    double error = 0;
};

/// Among three groups. A group's difference is a weighted sum of the means, so its variance is the sum of
/// theirs, with the weights squared.
PlainComparison plainComparison(const std::vector<std::vector<double>>& curves,
                                const std::vector<Label>& groups) {
    const std::size_t width = curves.front().size();
    std::vector means(3, std::vector<double>(width));
    std::vector<double> variances(3);
    for (Label group = 0; group < 3; ++group) {
        const auto count = static_cast<double>(std::ranges::count(groups, group));
        for (std::size_t r = 0; r < width; ++r) {
            double sum = 0;
            double squares = 0;
            for (std::size_t plot = 0; plot < curves.size(); ++plot) {
                if (groups[plot] == group) {
                    sum += curves[plot][r];
                    squares += curves[plot][r] * curves[plot][r];
                }
            }
            means[group][r] = sum / count;
            variances[group] +=
                (squares - sum * sum / count) / (count - 1) / count / static_cast<double>(width);
        }
    }
    PlainComparison found;
    for (std::size_t a = 0; a < 3; ++a) {
        const std::size_t b = (a + 1) % 3;
        const std::size_t c = (a + 2) % 3;
        const double error = std::sqrt(4 * variances[a] + variances[b] + variances[c]) / 3;
        for (std::size_t r = 0; r < width; ++r) {
            const double difference = (2 * means[a][r] - means[b][r] - means[c][r]) / 3;
            found.statistic = std::max(found.statistic, std::abs(difference) / error);
            if (a == 0) {
                found.difference.push_back(difference);
                found.error = error;
            }
        }
    }
    return found;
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
            // G follows density, so the groups are alike only if the plots are dealt to them at random.
            Random dealer(trial + trials, 0);
            const std::vector<Label> halves{0, 0, 0, 0, 0, 1, 1, 1, 1, 1};
            const std::vector<Label> groups = BlockShuffle(halves, {halves.size()}, 2).draw(dealer);
            groupAlarms += *pBetween(pooled, groups, trial) <= 0.05 ? 1 : 0;
        }
        QVERIFY2(isAboutFivePercent(pooledAlarms, trials), qPrintable(QString::number(pooledAlarms)));
        QVERIFY2(isAboutFivePercent(groupAlarms, trials), qPrintable(QString::number(groupAlarms)));
    }

    void groupsAreComparedAsByBruteForce() {
        Plots plots(5, {{30}, {60}, {25}, {40}, {80}, {35}, {50}});
        for (Pattern& pattern : std::span(plots.patterns).first(2))
            for (Point& point : pattern.points)
                point = point * 0.6;
        const std::vector<double> r{0.05, 0.1, 0.2};
        const std::vector<Label> groups{0, 0, 1, 1, 1, 2, 2};
        for (const CurveKind function :
             {CurveKind::K, CurveKind::L, CurveKind::PairCorrelation, CurveKind::G}) {
            const PooledCurve plain =
                plots.pooled({function == CurveKind::L ? CurveKind::K : function, {}, r}, NullKind::Csr);
            std::vector<std::vector<double>> curves;
            for (const SimulatedCurve* plot : curvesOf(plain)) {
                std::vector<double>& curve =
                    curves.emplace_back(plot->observed().begin(), plot->observed().end());
                for (std::size_t i = 0; i < r.size() && function != CurveKind::G; ++i)
                    curve[i] *= function == CurveKind::PairCorrelation ? std::sqrt(r[i]) : 1 / r[i];
            }
            const PlainComparison real = plainComparison(curves, groups);
            std::vector<double> statistics;
            std::vector<Label> dealt = groups;
            do
                statistics.push_back(plainComparison(curves, dealt).statistic);
            while (std::ranges::next_permutation(dealt).found);
            std::ranges::sort(statistics, std::greater());
            const auto asExtreme =
                std::ranges::count_if(statistics, [&](double t) { return t >= real.statistic - 1e-9; });

            const PlotComparison test(curvesOf(plots.pooled({function, {}, r}, NullKind::Csr)), groups, 3,
                                      999);
            QCOMPARE(test.replicates(), 209U);
            VERIFY_NEAR(test.leastP(), 2.0 / 210, 1e-12);
            VERIFY_NEAR(test.statistic(), real.statistic, 1e-8);
            const std::vector<Envelope> envelopes = test.envelopes(simulateAll(test, 1, 209), 0.05);
            VERIFY_NEAR(*envelopes[0].p, static_cast<double>(asExtreme) / 210, 1e-12);
            for (std::size_t i = 0; i < r.size(); ++i) {
                VERIFY_NEAR(*test.differenceOf(0)[i], real.difference[i], 1e-10);
                VERIFY_NEAR(*envelopes[0].global.upper[i], statistics[10] * real.error, 1e-8);
            }
            QCOMPARE(
                std::ranges::any_of(envelopes, [](const Envelope& own) { return !own.departures.empty(); }),
                *envelopes[0].p <= 0.05);
        }
    }

    void sparsePlotsDoNotDifferFromDenseOnes() {
        int alarms = 0;
        for (Seed trial = 0; trial < 200; ++trial) {
            const Plots plots(trial, {{20}, {20}, {20}, {20}, {20}, {80}, {80}, {80}, {80}, {80}});
            const PooledCurve pooled =
                plots.pooled({CurveKind::L, {}, {0.02, 0.05, 0.1, 0.2}}, NullKind::Csr);
            alarms += *pBetween(pooled, {0, 0, 0, 0, 0, 1, 1, 1, 1, 1}, trial) <= 0.05 ? 1 : 0;
        }
        QVERIFY2(alarms <= 22, qPrintable(QString::number(alarms)));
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
