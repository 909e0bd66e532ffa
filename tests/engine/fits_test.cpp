#include "engine/nulls/placers.h"
#include "engine/processes/kernel_intensity.h"
#include "engine/processes/trend_fit.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

#include <numeric>

using namespace sympatry;
using namespace sympatry::testing;

class FitsTest : public QObject {
    Q_OBJECT

private slots:
    void aTheoreticalKGivesItsOwnParameters() {
        for (const ClusterKind kind : {ClusterKind::Thomas, ClusterKind::Matern}) {
            const ClusterProcess truth{kind, 25, 0.04};
            const std::vector<double> r = evenDistances(0, 0.25, 513);
            std::vector<double> k(r.size());
            std::ranges::transform(r, k.begin(), [&](double distance) { return truth.k(distance); });
            const ClusterFit fit = fitClusterProcess(kind, r, k, 500, 1);
            QCOMPARE(fit.status, FitStatus::Converged);
            VERIFY_NEAR(fit.process.parentIntensity, 25, 0.01);
            VERIFY_NEAR(fit.process.scale, 0.04, 1e-5);
            VERIFY_NEAR(fit.offspringPerParent, 20, 0.01);
        }
    }

    void simulatedClustersHaveTheTheoreticalK() {
        for (const ClusterKind kind : {ClusterKind::Thomas, ClusterKind::Matern}) {
            const ClusterProcess truth{kind, 150, 0.02};
            const auto placer = makeClusterPlacer(truth, unitSquare, 600);
            double sum = 0;
            for (std::uint64_t draw = 0; draw < 100; ++draw) {
                Random random(30, draw);
                const Pattern pattern{placer->place(random), std::vector<Label>(600), 1};
                sum += CurveSimulation(pattern, unitSquare, {CurveKind::K, {}, {0.025}}, {NullKind::Csr})
                           .observed()[0];
            }
            VERIFY_NEAR(sum / 100, truth.k(0.025), 0.03 * truth.k(0.025));
        }
    }

    void aRegularPatternRunsToThePoissonLimit() {
        std::vector<Point> lattice;
        for (int column = 0; column < 12; ++column)
            for (int row = 0; row < 12; ++row)
                lattice.push_back(Point{column + 0.5, row + 0.5} * (1.0 / 12));
        QCOMPARE(fitClusterProcess(ClusterKind::Thomas, lattice, unitSquare, "ash").status,
                 FitStatus::PoissonLimit);
        VERIFY_CONTAINS(refusal([&] { makeMaternPlacer({lattice, unitSquare, {}, "ash"}); }), "cannot serve");
        VERIFY_CONTAINS(refusal([&] { fitTrend(std::span(lattice).first(5), unitSquare, "ash"); }), "ash");
    }

    void aTrendIsRecoveredFarFromTheOrigin() {
        const Point origin{431000, 3679000};
        const Window window = awkwardWindow(origin);
        Random random(31, 0);
        std::vector<Point> points;
        while (points.size() < 20'000)
            if (const Point point = window.uniformPoint(random);
                random.uniform() < std::exp(dot({0.2, -0.1}, point - origin) - 2))
                points.push_back(point);
        const Trend trend = *fitTrend(points, window, "ash");
        VERIFY_NEAR(trend.slope.x, 0.2, 0.01);
        VERIFY_NEAR(trend.slope.y, -0.1, 0.01);
        const QuadratTest test = quadratTest(points, window, trend, {4, 4});
        VERIFY_NEAR(std::accumulate(test.expected.values.begin(), test.expected.values.end(), 0.0), 20'000,
                    1e-3);
        QVERIFY(test.p > 0.01);

        const Trend again =
            *fitTrend(makeTrendPlacer({points, window, {}, "ash"})->place(random), window, "ash");
        VERIFY_NEAR(length(again.slope - trend.slope), 0, 0.015);
    }

    void kernelIntensityMatchesItsFormula() {
        Random random(32, 0);
        const std::vector<Point> points = uniformPattern(random, {80}).points;
        constexpr double sigma = 0.1;
        const Raster raster = kernelIntensity(points, unitSquare, sigma);
        const auto mass = [](double at) {
            return (std::erf(at / sigma / std::numbers::sqrt2) +
                    std::erf((1 - at) / sigma / std::numbers::sqrt2)) /
                   2;
        };
        for (const Point roughly : {Point{0.5, 0.5}, {0.02, 0.6}, {0.97, 0.97}}) {
            const Point place = raster.placeIn(raster.cellOf(roughly));
            double sum = 0;
            for (const Point point : points)
                sum += std::exp(-dot(point - place, point - place) / (2 * sigma * sigma));
            const double plain = sum / (2 * std::numbers::pi * sigma * sigma * mass(place.x) * mass(place.y));
            VERIFY_NEAR(raster.values[raster.cellOf(roughly)], plain, 0.02 * plain);
        }
    }

    void heterogeneousDrawsStayWhereThePointsAre() {
        Random random(33, 0);
        const std::vector<Point> points =
            uniformPattern(random, {300}, Window::rectangle({{0, 0}, {0.3, 1}})).points;
        const NullModel null{.kind = NullKind::Heterogeneous, .bandwidth = 0.02};
        const std::vector<Point> drawn = makeKernelPlacer({points, unitSquare, null, "ash"})->place(random);
        QCOMPARE(drawn.size(), 300U);
        QVERIFY(Box::around(drawn).high.x < 0.4 && Box::around(drawn).height() > 0.9);
    }
};

QTEST_APPLESS_MAIN(FitsTest)
#include "fits_test.moc"
