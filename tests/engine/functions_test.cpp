#include "engine/geometry/circle_cover.h"
#include "engine/geometry/shift_overlap.h"
#include "engine/inference/envelope.h"
#include "engine/inference/p_values.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "engine/statistics/curves/grid_simulation.h"
#include "engine/statistics/local_quotient.h"
#include "engine/statistics/mean_distance.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

#include <numeric>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

std::vector<double> observed(const Pattern& pattern, const Window& window, const CurveRequest& request) {
    const CurveSimulation curve(pattern, window, request, {NullKind::Csr});
    return {curve.observed().begin(), curve.observed().end()};
}

} // namespace

class FunctionsTest : public QObject {
    Q_OBJECT

private slots:
    void pairCorrelationAndORingMatchBruteForce() {
        Random random(20, 0);
        const Window window = awkwardWindow();
        const Pattern pattern = uniformPattern(random, {60, 40}, window);
        const std::vector<double> r{0.1, 0.7, 1.5};
        const double width = 0.15 / std::sqrt(40 / window.area());
        const auto g = observed(pattern, window, {CurveKind::PairCorrelation, {0, 1}, r});
        const auto ring = observed(pattern, window, {CurveKind::ORing, {0, 1}, r});
        for (std::size_t i = 0; i < r.size(); ++i) {
            double sum = 0;
            for (const Point from : pattern.pointsOf(0))
                for (const Point to : pattern.pointsOf(1))
                    if (const double u = (length(to - from) - r[i]) / width; std::abs(u) < 1)
                        sum +=
                            0.75 * (1 - u * u) / width / steppedShare(window, from, length(to - from), 4000);
            const double plain = sum * window.area() / (60 * 40 * 2 * std::numbers::pi * r[i]);
            VERIFY_NEAR(g[i], plain, 5e-4 * plain);
            VERIFY_NEAR(ring[i], g[i] * 40 / window.area(), 1e-12);
        }
    }

    void dIsTheDifferenceOfTwoK() {
        Random random(21, 0);
        const Pattern pattern = uniformPattern(random, {30, 50});
        const auto of = [&](CurveKind kind, ClassPair classes) {
            return observed(pattern, unitSquare, {kind, classes, {0.2}}).front();
        };
        VERIFY_NEAR(of(CurveKind::D, {0, 1}), of(CurveKind::K, {0}) - of(CurveKind::K, {1}), 1e-14);
    }

    void nearestFunctionsMatchBruteForce() {
        Random random(22, 0);
        const Window window = awkwardWindow();
        const Pattern pattern = uniformPattern(random, {60, 40}, window);
        const std::vector<Point> probes = uniformPattern(random, {60'000}, window).points;
        const std::vector<double> r{0.2, 0.5};
        for (const Correction correction : {Correction::Border, Correction::None}) {
            const auto share = [&](const std::vector<Point>& places, double reach) {
                double used = 0;
                double covered = 0;
                const std::vector<Point> targets = pattern.pointsOf(1);
                for (const Point place : places) {
                    if (correction == Correction::Border && window.distanceToEdge(place) <= reach)
                        continue;
                    ++used;
                    covered +=
                        std::ranges::any_of(targets, [&](Point to) { return length(to - place) <= reach; })
                            ? 1
                            : 0;
                }
                return covered / used;
            };
            const auto of = [&](CurveKind kind) {
                return observed(pattern, window, {kind, {0, 1}, r, correction});
            };
            for (std::size_t i = 0; i < r.size(); ++i) {
                VERIFY_NEAR(of(CurveKind::G)[i], share(pattern.pointsOf(0), r[i]), 1e-14);
                VERIFY_NEAR(of(CurveKind::F)[i], share(probes, r[i]), 0.01);
                VERIFY_NEAR(of(CurveKind::J)[i], (1 - of(CurveKind::G)[i]) / (1 - of(CurveKind::F)[i]),
                            1e-14);
            }
        }
    }

    void everyFunctionAveragesToItsCsrCurve() {
        Random random(23, 0);
        const Window circle = Window::circle({431000, 3679000}, 1);
        const Pattern pattern = uniformPattern(random, {200, 200}, circle);
        for (const CurveInfo& function : curveFunctions()) {
            if (function.subject != CurveSubject::Places)
                continue;
            const CurveSimulation curve(pattern, circle, {function.kind, {0, 1}, {0.06}}, {NullKind::Csr});
            const std::vector<double> values = simulateAll(curve, 1, 100).column(0);
            const double mean = std::accumulate(values.begin(), values.end(), 0.0) / 100;
            double squares = 0;
            for (const double value : values)
                squares += (value - mean) * (value - mean);
            VERIFY_NEAR(mean, function.underCsr(0.06, 200 / std::numbers::pi), 4 * std::sqrt(squares) / 100);
        }
    }

    void aCircleIsTreatedExactly() {
        const Window circle = Window::circle({431000, 3679000}, 2);
        const Point centre{431001.5, 3679000.5};
        const std::vector<double> radii{0.2, 0.8, 1.9};
        CircleCover cover(circle, 1.9);
        const std::vector<double> shares = sharesInside(cover, centre, radii);
        for (std::size_t i = 0; i < radii.size(); ++i)
            VERIFY_NEAR(shares[i], steppedShare(circle, centre, radii[i], 20'000), 1e-4);
        VERIFY_NEAR(ShiftOverlap(circle, 2, {}).area({0.6, 0.8}), overlapArea(circle.outline(), {0.6, 0.8}),
                    1e-3);
    }

    void badWindowsAndRequestsAreExplained() {
        VERIFY_CONTAINS(refusal([] { Window::drawn({{0, 0}, {1, 1}, {1, 0}, {0, 2}}); }), "crosses");
        VERIFY_CONTAINS(refusal([] { Window::hull(std::vector<Point>{{0, 0}, {1, 1}, {2, 2}}); }), "empty");
        QCOMPARE(Window::hull(std::vector<Point>{{0, 0}, {2, 0}, {0.5, 0.5}, {0, 2}}).area(), 2.0);
        VERIFY_CONTAINS(refusal([] { completed({CurveKind::G, {}, {}, Correction::Isotropic}, unitSquare); }),
                        "border or none");
        VERIFY_CONTAINS(refusal([] { completed({CurveKind::K, {}, {0.5}, Correction::Border}, unitSquare); }),
                        "below 0.5");
    }

    void aGridHoldsEachPairsOwnSimulations() {
        Random random(24, 0);
        const Pattern pattern = uniformPattern(random, {20, 25, 30});
        for (const NullKind null : {NullKind::RandomLabelling, NullKind::RowFixed, NullKind::ToroidalShift,
                                    NullKind::Heterogeneous}) {
            const GridSimulation grid(pattern, unitSquare, {.distances = {0.1, 0.2}}, {null});
            const Replicates all = simulateAll(grid, 5, 3);
            for (const GridSimulation::Entry& entry : grid.entries()) {
                QCOMPARE(entry.problem.has_value(),
                         whyConstant(null, false, entry.request.classes.oneClass()).has_value());
                if (!entry.problem)
                    VERIFY_NEAR(all.row(2)[entry.offset + 1],
                                simulateAll(CurveSimulation(pattern, unitSquare, entry.request, {null}), 5, 3)
                                    .row(2)[1],
                                1e-13);
            }
        }
    }

    void globalTestsHoldTheirLevel_data() {
        QTest::addColumn<CurveKind>("function");
        QTest::addColumn<NullKind>("null");
        QTest::newRow("L, csr") << CurveKind::L << NullKind::Csr;
        QTest::newRow("g, antecedent") << CurveKind::PairCorrelation << NullKind::Antecedent;
        QTest::newRow("D, rl") << CurveKind::D << NullKind::RandomLabelling;
        QTest::newRow("G, toroidal") << CurveKind::G << NullKind::ToroidalShift;
    }

    void globalTestsHoldTheirLevel() {
        QFETCH(const CurveKind, function);
        QFETCH(const NullKind, null);
        constexpr int trials = 700;
        std::array<int, 4> rejections{};
        for (std::uint64_t trial = 0; trial < trials; ++trial) {
            Random random(25, trial);
            const Pattern pattern = uniformPattern(random, {30, 30});
            const CurveSimulation curve(pattern, unitSquare, {function, {0, 1}, evenDistances(0.03, 0.15, 8)},
                                        {null});
            const Envelope envelope = makeEnvelope(curve.request().distances, curve.observed(),
                                                   simulateAll(curve, trial, 39), 0.05);
            const MeanDistanceSimulation mean(pattern, unitSquare, {0, 1}, {null});
            const std::array p{
                envelope.p, envelope.madP, envelope.dclfP,
                monteCarloP(mean.observed(), simulateAll(mean, trial, 19).column(0), Tail::Lower)};
            for (std::size_t test = 0; test < p.size(); ++test)
                rejections.at(test) += *p.at(test) <= 0.05 ? 1 : 0;
        }
        for (const int count : rejections)
            QVERIFY2(isAboutFivePercent(count, trials), qPrintable(QString::number(count)));
    }

    void localQuotientsMatchEnumeration() {
        Random random(26, 0);
        const Pattern pattern = latticePattern(random, {3, 4, 3}, 3);
        for (const Label to : {Label{0}, Label{1}}) {
            const auto found = localQuotients(pattern, Neighbourhood::nearest(3), 0, to);
            QCOMPARE(found.size(), 3U);
            for (const LocalQuotient& point : found) {
                std::vector<double> weights =
                    plainWeights(pattern.points, point.point, Neighbourhood::nearest(3));
                std::vector<Label> labels = pattern.labels;
                weights.erase(weights.begin() + point.point);
                labels.erase(labels.begin() + point.point);
                const auto share = [&] {
                    return std::transform_reduce(
                        weights.begin(), weights.end(), labels.begin(), 0.0, std::plus(),
                        [to](double weight, Label label) { return label == to ? weight : 0; });
                };
                const double seen = share();
                VERIFY_NEAR(point.quotient, seen / (static_cast<double>(std::ranges::count(labels, to)) / 9),
                            1e-12);
                double all = 0;
                double atMost = 0;
                double atLeast = 0;
                std::ranges::sort(labels);
                do {
                    ++all;
                    atMost += share() <= seen + 1e-9 ? 1 : 0;
                    atLeast += share() >= seen - 1e-9 ? 1 : 0;
                } while (std::ranges::next_permutation(labels).found);
                VERIFY_NEAR(point.p, std::min(1.0, 2 * std::min(atMost, atLeast) / all), 1e-10);
            }
        }
    }
};

QTEST_APPLESS_MAIN(FunctionsTest)
#include "functions_test.moc"
