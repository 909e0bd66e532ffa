#include "engine/inference/envelope.h"
#include "engine/inference/histogram.h"
#include "engine/inference/p_values.h"
#include "engine/inference/quadratic_form.h"
#include "engine/random.h"
#include "tests/support/checks.h"

#include <numeric>

using namespace sympatry;

namespace {

Replicates replicatesOf(const std::vector<std::vector<double>>& curves) {
    auto batch = std::make_shared<Batch>(0, 0, curves.size(), curves.front().size());
    for (std::size_t i = 0; i < curves.size(); ++i)
        std::ranges::copy(curves[i], batch->row(i).begin());
    Replicates replicates;
    replicates.append(batch);
    return replicates;
}

} // namespace

class InferenceTest : public QObject {
    Q_OBJECT

private slots:
    void monteCarloPCountsTiesAsExtreme() {
        const std::vector<double> simulated{0.1, 0.1 + 0.2, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1};
        QCOMPARE(*monteCarloP(0.3, simulated, Tail::Lower), 0.3);
        QCOMPARE(*monteCarloP(0.3, simulated, Tail::Upper), 0.9);
        QCOMPARE(*monteCarloP(0.3, simulated, Tail::TwoSided), 0.6);
        QCOMPARE(*monteCarloP(0.7, simulated, Tail::TwoSided), 1.0);
        QVERIFY(!monteCarloP(0.3, {}, Tail::Upper));
    }

    void tailsMatchTables() {
        VERIFY_NEAR(twoSidedNormalP(-1.959964), 0.05, 1e-7);
        VERIFY_NEAR(chiSquareP(12.591587, 6), 0.05, 1e-7);
        QCOMPARE(chiSquareP(0, 3540), 1.0);
        QCOMPARE(chiSquareP(1e9, 2), 0.0);
    }

    void benjaminiHochbergStepsUp() {
        const std::vector<Value> p{0.04, Undefined::NoVariance, 0.01, 0.03, 0.5};
        const std::vector<Value> adjusted = benjaminiHochberg(p);
        QVERIFY(!adjusted[1]);
        QCOMPARE(*adjusted[2], 0.04);
        QCOMPARE(*adjusted[3], 0.16 / 3);
        QCOMPARE(*adjusted[0], 0.16 / 3);
        QCOMPARE(*adjusted[4], 0.5);
    }

    // With Σ = AA′ and x = Az for a tall A of full rank, x′Σ⁻x = z′z.
    void quadraticFormFindsTheRank() {
        constexpr std::size_t size = 130;
        constexpr std::size_t rank = 101;
        Random random(10, 0);
        const auto draw = [&] {
            std::vector<double> values(rank);
            std::ranges::generate(values, [&] { return random.uniform() - 0.5; });
            return values;
        };
        const auto product = [](const auto& a, const auto& b) {
            return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
        };
        std::vector<std::vector<double>> rows(size);
        std::ranges::generate(rows, draw);
        rows[7].assign(rank, 0);
        const std::vector<double> z = draw();
        std::vector<double> x(size);
        std::ranges::transform(rows, x.begin(), [&](const auto& row) { return product(row, z); });
        const QuadraticForm form(size,
                                 [&](std::size_t i, std::size_t j) { return product(rows[i], rows[j]); });
        QCOMPARE(form.rank(), rank);
        VERIFY_NEAR(form(x), product(z, z), 1e-9);
    }

    // Sorted two-sided ranks: the observed curve has (1, 1, 2); the others (1, 1, 3), (1, 2, 2), (1, 2, 3)
    // and (2, 2, 3).
    void extremeRankLengthOrdersCurvesByHand() {
        const std::vector<double> r{1, 2, 3};
        const Replicates simulated = replicatesOf({{1, 1, 3}, {2, 2, 1}, {3, 4, 5}, {4, 3, 2}});
        const Envelope tied = makeEnvelope(r, std::vector<double>{5, 5, 4}, simulated, 0.2);
        QCOMPARE(*tied.p, 0.2);
        QCOMPARE(*tied.global.upper[0], 4.0);
        QCOMPARE(*tied.global.lower[2], 1.0);
        QCOMPARE(*tied.mean[2], 2.75);
        QCOMPARE(tied.departures.size(), 1U);
        QVERIFY(tied.departures[0].side == Departure::Side::Above && tied.departures[0].last == 1);
        QVERIFY(!makeEnvelope(r, std::vector<double>{5, 5, 4}, simulated, 0.1).global.upper[0]);
        QCOMPARE(*makeEnvelope(r, std::vector<double>{1, 1, 1}, replicatesOf({{1, 1, 1}, {1, 1, 1}}), 0.5).p,
                 1.0);
    }

    void theCurveLeavesTheGlobalEnvelopeExactlyWhenTheTestRejects() {
        int rejections = 0;
        for (std::uint64_t trial = 0; trial < 200; ++trial) {
            Random random(11, trial);
            std::vector<std::vector<double>> curves(100, std::vector<double>(12));
            for (auto& curve : curves)
                std::ranges::generate(curve, [&, walk = 0.0]() mutable { return walk += random.uniform(); });
            const std::vector<double> observed = curves.back();
            curves.pop_back();
            const Envelope envelope = makeEnvelope(observed, observed, replicatesOf(curves), 0.2);
            QCOMPARE(!envelope.departures.empty(), *envelope.p <= 0.2);
            rejections += *envelope.p <= 0.2 ? 1 : 0;
        }
        QVERIFY(rejections > 20);
    }

    void pointwiseEnvelopeTakesTheFifthOf199() {
        std::vector<std::vector<double>> curves;
        for (int i = 1; i <= 199; ++i)
            curves.push_back({static_cast<double>(i), i == 3 ? std::nan("") : 0.0});
        const Envelope envelope =
            makeEnvelope(std::vector<double>{1, 2}, std::vector<double>{50, 0}, replicatesOf(curves), 0.05);
        QCOMPARE(*envelope.pointwise.lower[0], 5.0);
        QCOMPARE(*envelope.pointwise.upper[0], 195.0);
        QVERIFY(!envelope.mean[1]);
    }

    void histogramCentresBarsOnCounts() {
        const Histogram histogram = makeHistogram(std::vector<double>{3, 4, 4, 6, 4.25});
        QCOMPARE(histogram.start, 2.5);
        QCOMPARE(histogram.counts, (std::vector<std::size_t>{1, 3, 0, 1}));
    }
};

QTEST_APPLESS_MAIN(InferenceTest)
#include "inference_test.moc"
