#include "engine/neighbours/nearest_distances.h"
#include "engine/processes/cluster_fit.h"
#include "engine/processes/point_processes.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "engine/studies/presets.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

#include <numeric>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

Pattern drawn(const std::string& id, const ParameterValues& values, std::uint64_t seed = 1) {
    const Generator& generator = generatorCalled(id);
    Random random(seed, 0);
    return generator.draw({generator.completed(values), generator.baseFrom({}), random, {}}).pattern;
}

} // namespace

class GeneratorsTest : public QObject {
    Q_OBJECT

private slots:
    void intensitiesMatchTheoryUpToTheEdge_data() {
        QTest::addColumn<double>("intensity");
        const double disc = std::numbers::pi * 0.05 * 0.05;
        for (const char* id : {"binomial", "poisson", "ssi", "matern-cluster", "thomas", "ring"})
            QTest::newRow(id) << 100.0;
        QTest::newRow("matern-i") << 100 * std::exp(-100 * disc);
        QTest::newRow("matern-ii") << (1 - std::exp(-100 * disc)) / disc;
    }

    void intensitiesMatchTheoryUpToTheEdge() {
        QFETCH(const double, intensity);
        double all = 0;
        double nearEdge = 0;
        for (std::uint64_t seed = 0; seed < 2000; ++seed) {
            for (const Point point : drawn(QTest::currentDataTag(), {}, seed).points) {
                ++all;
                nearEdge += unitSquare.distanceToEdge(point) < 0.02 ? 1 : 0;
            }
        }
        VERIFY_NEAR(all / 2000, intensity, 0.025 * intensity);
        VERIFY_NEAR(nearEdge / all, 1 - 0.96 * 0.96, 0.004);
    }

    void aTrendHasItsMeanPlace() {
        const Pattern pattern = drawn("trend", {{"n", 50'000}, {"slope-x", 3}});
        const Point sum = std::accumulate(pattern.points.begin(), pattern.points.end(), Point());
        VERIFY_NEAR(sum.x / static_cast<double>(pattern.size()), 1 / (1 - std::exp(-3)) - 1.0 / 3, 0.004);
        VERIFY_NEAR(sum.y / static_cast<double>(pattern.size()), 0.5, 0.004);
    }

    void hardCoresAreKept() {
        for (const char* id : {"matern-i", "matern-ii", "ssi"}) {
            const Pattern pattern = drawn(id, {{"r", 0.04}});
            const double closest =
                std::ranges::min(nearestDistances(pattern.points, pattern.points, true, {}));
            QVERIFY2(closest >= 0.04 && closest < 0.05, id);
        }
    }

    void clustersHaveTheirClosedFormK() {
        for (const auto& [id, parameter, kind] : {std::tuple("thomas", "sigma", ClusterKind::Thomas),
                                                  {"matern-cluster", "r", ClusterKind::Matern}}) {
            double sum = 0;
            for (std::uint64_t seed = 0; seed < 60; ++seed)
                sum += CurveSimulation(drawn(id, {{"kappa", 200}, {"mu", 4}, {parameter, 0.02}}, seed),
                                       unitSquare, {CurveKind::K, {}, {0.03}}, {NullKind::Csr})
                           .observed()[0];
            VERIFY_NEAR(sum / 60 / (ClusterProcess{kind, 200, 0.02}.k(0.03)), 1, 0.03);
        }
    }

    void followersHaveTheirRadialDistribution() {
        for (const auto& [id, within] : {std::pair("association-c", 0.5),
                                         {"association-u", 0.25},
                                         {"association-g", 1 - std::exp(-0.125)}}) {
            const Pattern pattern = drawn(id, {{"n1", 1}, {"n2", 20'000}});
            const auto nearby = std::ranges::count_if(
                pattern.pointsOf(1), [&](Point point) { return length(point - pattern.points[0]) < 0.05; });
            VERIFY_NEAR(static_cast<double>(nearby) / 20'000, within, 0.01);
        }
        Random random(1, 1);
        int inner = 0;
        for (int i = 0; i < 20'000; ++i) {
            const double radius = length(offsetOf(random, Scatter::Ring, 1));
            QVERIFY(radius >= 0.5 && radius <= 1);
            inner += radius < 0.75 ? 1 : 0;
        }
        VERIFY_NEAR(inner / 20'000.0, (0.75 * 0.75 - 0.25) / 0.75, 0.01);
    }

    void sharedParentsBringClassesTogether() {
        const auto gap = [](double parents) {
            const Pattern pattern = drawn("classes", {{"process1", 7}, {"parents", parents}});
            const auto nearest = nearestDistances(pattern.pointsOf(0), pattern.pointsOf(1), false, {});
            return std::reduce(nearest.begin(), nearest.end()) / static_cast<double>(nearest.size());
        };
        QVERIFY(gap(1) < 0.03 && gap(0) > 0.06);
    }

    void groupDensitiesHaveTheirMeans() {
        for (const auto& [id, density, mean] : {std::tuple("smrpp-lattice", 1, 6.65),
                                                {"smrpp-lattice", 2, 5.825},
                                                {"smrpp-continuous", 1, 20.0 / 3},
                                                {"smrpp-sphere", 0, 45.0}}) {
            const Points points = drawn(id, {{"n", 30'000}, {"first", density}}).pointsOf(0);
            VERIFY_NEAR(std::accumulate(points.begin(), points.end(), Point()).x / 30'000, mean,
                        0.008 * mean);
        }
    }

    void arealScenariosDrawTheirShare() {
        const UnitMap grid = UnitMap::grid(20, 20);
        int scenarios = 0;
        for (const Generator& generator : generators()) {
            if (generator.family != Generator::Family::Areas)
                continue;
            ++scenarios;
            const ParameterValues values = generator.completed({});
            // A mixture has m + km + n − k(m + 1) units.
            const double extra =
                values.contains("k") ? std::round(400 * values.at("seeds")) - values.at("k") : 0;
            QCOMPARE(static_cast<double>(drawn(generator.id, {}).classSizes()[1]),
                     std::round(400 * values.at("share")) + extra);
        }
        QCOMPARE(scenarios, 21);
        QCOMPARE(Contiguity(grid.neighbours()).generalG(drawn("areal-grid-D4", {{"seeds", 0}}).labels), 0.0);
    }

    void relabellingKeepsSegregation() {
        const auto real =
            std::make_shared<const Pattern>(drawn("segregation", {{"s", 0.5}, {"n1", 1000}, {"n2", 1000}}));
        const auto sameNeighbours = [&](double strength) {
            Random random(2, 0);
            const auto table = plainTable(generatorCalled("relabel")
                                              .draw({{{"strength", strength}}, {.points = real}, random, {}})
                                              .pattern,
                                          Neighbourhood::nearest(1));
            return (table[0] + table[3]) / 2000;
        };
        VERIFY_NEAR(sameNeighbours(0), 0.5, 0.05);
        QVERIFY(sameNeighbours(1) > 0.8);
    }

    void impossibleParametersAreRefused() {
        VERIFY_CONTAINS(refusal([] { drawn("ssi", {{"r", 0.2}}); }), "cannot all be 0.2 apart");
        VERIFY_CONTAINS(refusal([] { drawn("thomas", {{"mu", 1e9}}); }), "two million");
        VERIFY_CONTAINS(refusal([] { drawn("thomas", {{"radius", 1}}); }), "kappa, mu, sigma");
        VERIFY_CONTAINS(refusal([] { drawn("mixed", {{"case", 8}}); }), "from 1 to 7");
        VERIFY_CONTAINS(refusal([] { drawn("areal-grid-D2", {{"share", 0.5}}); }), "do not fit");
    }

    void everyPresetRunsAndHasItsPublishedOutcomes() {
        for (StudyPlan plan : presets()) {
            plan.simulations = std::min<std::size_t>(plan.simulations, 3);
            const StudySimulation study(
                plan, {plan.needsMap ? std::make_shared<const UnitMap>(UnitMap::grid(12, 12)) : nullptr});
            QVERIFY2(
                std::ranges::any_of(study.estimates(simulateAll(study, 1, 3), 0.05)[2], &Estimate::trials),
                plan.id.c_str());
            for (const Published& figure : plan.cases.back().published)
                QCOMPARE(figure.values.size(),
                         study.sizeOf(std::ranges::find(study.outcomes(), figure.key, &Outcome::key) -
                                      study.outcomes().begin()));
        }
    }

    void aStudyOfNothingRejectsAtItsLevel() {
        const StudySimulation study(
            sweptPlan(generatorCalled("segregation"), {}, std::array{Sweep{"s", {0, 0.4}}}), {});
        const auto estimates = study.estimates(simulateAll(study, 1, 800), 0.05);
        QVERIFY(estimates[0][0].low < 0.05 && estimates[0][0].high > 0.05);
        QCOMPARE(*estimates[1][0].value, 1.0);
        VERIFY_NEAR(estimates[1][0].low, 400 / (400 + 1.96 * 1.96), 1e-6);
    }
};

QTEST_APPLESS_MAIN(GeneratorsTest)
#include "generators_test.moc"
