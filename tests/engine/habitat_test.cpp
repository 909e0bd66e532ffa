#include "engine/errors.h"
#include "engine/habitat/habitat_errors.h"
#include "engine/habitat/terrain.h"
#include "engine/habitat/torus_association.h"
#include "engine/inference/p_values.h"
#include "engine/nulls/placers.h"
#include "engine/processes/point_processes.h"
#include "engine/processes/trend_fit.h"
#include "engine/random.h"
#include "tests/support/checks.h"

#include <QTest>

#include <numbers>

using namespace sympatry;

namespace {

const Window square = Window::rectangle(unitBox);

template <class Value>
std::shared_ptr<const Layer> layerOf(const std::string& name, std::size_t cells, Value valueAt,
                                     std::vector<std::string> categories = {}) {
    Layer layer{name, {unitBox, cells, cells}, std::move(categories)};
    for (std::size_t cell = 0; cell < cells * cells; ++cell)
        layer.raster.values[cell] = valueAt(layer.raster.placeIn(cell));
    return std::make_shared<const Layer>(std::move(layer));
}

double ripples(Point place) {
    return std::sin(23 * place.x + 3 * place.y) + std::cos(17 * place.y - 5 * place.x);
}

Points clumps(Random& random) {
    return offspringOf(random, poissonPoints(random, 40, unitBox.grownBy(0.1)), 8, Scatter::Gaussian, 0.02);
}

} // namespace

class HabitatTest : public QObject {
    Q_OBJECT

private slots:
    void aPointOnALineGoesEastOrSouth() {
        const Layer layer{"", {{{0, 0}, {2, 2}}, 2, 2, {1, 2, 3, 4}}};
        QCOMPARE(layer.valueAt({1, 1}), 2.0);
        QCOMPARE(layer.valueAt({0, 2}), 3.0);
        QCOMPARE(layer.valueAt({2, 0}), 2.0);
        QVERIFY(std::isnan(layer.valueAt({2.1, 1})));
    }

    void areasAreExactInAPolygonWithAHole() {
        const Window window =
            Window::polygon(Region({{{{0, 0}, {1, 0}, {0, 1}}, {ringOf({{0.1, 0.1}, {0.3, 0.2}})}}}));
        const auto halves = layerOf("", 2, [](Point place) { return place.x > 0.5 ? 1 : 0; });
        const Availability available(halves, window);
        VERIFY_NEAR(available.areaBetween(0, 1), 0.375 - 0.02, 1e-14);
        VERIFY_NEAR(available.areaBetween(1, 2), 0.125, 1e-14);
        const Patches patches({halves, layerOf("", 37, ripples)}, window);
        double sum = 0;
        for (std::size_t patch = 0; patch < patches.size(); ++patch)
            sum += patches.areaOf(patch);
        VERIFY_NEAR(sum, window.area(), 1e-9);
    }

    void aPlaneHasOneSlopeAndAspectAndNoConvexity() {
        const auto plane = layerOf("", 5, [](Point place) { return 0.3 * place.x + 0.4 * place.y; });
        for (const auto& [kind, value] : {std::pair(Terrain::Slope, std::atan(0.5) * 180 / std::numbers::pi),
                                          {Terrain::Aspect, 2},
                                          {Terrain::Northness, -0.8},
                                          {Terrain::Eastness, -0.6},
                                          {Terrain::Convexity, 0}})
            for (const double found : terrainOf(*plane, kind).raster.values)
                VERIFY_NEAR(found, value, 1e-12);
        QCOMPARE(terrainOf({"", {unitBox, 3, 3, {0, 0, 0, 0, 8, 0, 0, 0, 0}}}, Terrain::Convexity)
                     .raster.values[4],
                 8.0);
    }

    void shiftsHoldTheirLevelForClumpsAndFindAPreference() {
        const auto layer = layerOf("", 64, ripples);
        const auto pOf = [&](const Points& points, Seed seed) {
            const ShiftAssociation test({layer}, square, {points});
            const auto& entry = test.entries().front();
            return *monteCarloP(test.observed()[entry.statisticsAt()],
                                test.comparable(entry, entry.statisticsAt(), simulateAll(test, seed, 99)),
                                Tail::TwoSided);
        };
        int alarms = 0;
        int found = 0;
        for (Seed trial = 0; trial < 200; ++trial) {
            Random random(trial, 0, Random::generatorPart);
            Points points = clumps(random);
            alarms += pOf(points, trial) <= 0.1 ? 1 : 0;
            std::erase_if(points, [](Point point) { return ripples(point) < 0; });
            found += pOf(points, trial) <= 0.1 ? 1 : 0;
        }
        VERIFY_NEAR(alarms, 20, 13);
        QVERIFY(found > 190);
    }

    void torusTranslationListsEveryMove() {
        const auto layer =
            std::make_shared<const Layer>(Layer{"", {unitBox, 3, 2, {0, 0, 1, 0, 1, 1}}, {"dry", "wet"}});
        Random random(1, 0);
        Pattern pattern{.points = binomialPoints(random, 80), .classCount = 2};
        for (const Point point : pattern.points)
            pattern.labels.push_back(point.x * point.y > 0.2 ? 0 : 1);
        const TorusAssociation test({layer}, square, pattern, {0});
        const std::size_t wet = test.entries().front().statisticsAt() + 1;
        std::vector<double> listed = simulateAll(test, 1, test.replicates()).column(wet);
        listed.push_back(test.observed()[wet]);
        // The same by moving the points.
        std::vector<double> moved;
        for (int move = 0; move < 24; ++move) {
            std::array<double, 2> inWet{};
            for (std::size_t i = 0; i < pattern.size(); ++i) {
                const Point own = pattern.points[i];
                const Point place{std::fmod((move % 2 == 0 ? own.x : 1 - own.x) + (move / 4 % 3) / 3.0, 1),
                                  std::fmod((move % 4 < 2 ? own.y : 1 - own.y) + (move < 12 ? 0 : 0.5), 1)};
                inWet.at(pattern.labels[i]) += layer->valueAt(place);
            }
            moved.push_back(inWet[0] / (inWet[0] + inWet[1]));
        }
        QCOMPARE(listed.back(), moved.front());
        QVERIFY(std::ranges::is_permutation(listed, moved));
    }

    void categoriesGetTheirOwnDensitiesAndAnEmptyOneLeaves() {
        Random random(2, 0);
        Points points = binomialPoints(random, 30, {{0, 0}, {0.25, 1}});
        std::ranges::copy(binomialPoints(random, 120, {{0.25, 0}, {0.75, 1}}), std::back_inserter(points));
        const HabitatModel model(
            {layerOf("soil", 4, [](Point place) { return std::floor(2 * place.x + 0.5); }, {"a", "b", "c"})},
            square, HabitatModel::Squares::No);
        const HabitatFit fit = model.fit(points, "");
        QCOMPARE(fit.coefficients().size(), 2U);
        VERIFY_NEAR(fit.coefficients()[0], std::log(120), 1e-8);
        VERIFY_NEAR(fit.coefficients()[1], std::log(2), 1e-8);
        QCOMPARE(fit.intensityAt({0.9, 0.5}), 0.0);
        const std::vector<double> errors = standardErrors(fit, {});
        VERIFY_NEAR(errors[0], std::sqrt(1 / 30.0), 1e-8);
        VERIFY_NEAR(errors[1], std::sqrt(1 / 30.0 + 1 / 120.0), 1e-8);
        // Clumps that are spots multiply every variance by one more than the siblings that a point expects.
        VERIFY_NEAR(standardErrors(fit, ClusterProcess{ClusterKind::Thomas, 40, 1e-7})[0],
                    std::sqrt((1 + 120 / 40.0) / 30), 1e-4);
    }

    void theTrendIsTheCaseOfTwoLayers() {
        Random random(3, 0);
        const Points points = trendPoints(random, 400, {1.5, -0.7});
        const HabitatModel model({layerOf("x", 400, [](Point place) { return place.x; }),
                                  layerOf("y", 400, [](Point place) { return place.y; })},
                                 square, HabitatModel::Squares::No);
        const Trend trend = *fitTrend(points, square, "");
        const std::vector<double> found = model.fit(points, "").coefficients();
        VERIFY_NEAR(found[0], trend.intercept(), 2e-3);
        VERIFY_NEAR(found[1], trend.slope.x, 2e-3);
        VERIFY_NEAR(found[2], trend.slope.y, 2e-3);
    }

    void theSandwichMatchesTheSpreadOfClumpedFits() {
        const HabitatModel model({layerOf("", 40, ripples)}, square, HabitatModel::Squares::No);
        double squares = 0;
        double claimed = 0;
        double poisson = 0;
        constexpr int trials = 300;
        for (Seed trial = 0; trial < trials; ++trial) {
            Random random(trial, 0);
            const HabitatFit fit = model.fit(clumps(random), "");
            squares += fit.slopes[0] * fit.slopes[0] / trials;
            if (trial < 20) {
                claimed += standardErrors(fit, ClusterProcess{ClusterKind::Thomas, 40, 0.02})[1] / 20;
                poisson += standardErrors(fit, {})[1] / 20;
            }
        }
        VERIFY_NEAR(claimed / std::sqrt(squares), 1, 0.15);
        QVERIFY(poisson < claimed / 2);
    }

    void theNullModelFollowsItsFit() {
        Random random(4, 0);
        Points points = binomialPoints(random, 3000);
        std::erase_if(points, [&](Point point) { return random.uniform() > std::exp(ripples(point) - 2); });
        const NullModel null{.kind = NullKind::Covariates,
                             .habitat = std::make_shared<const HabitatModel>(
                                 Layers{layerOf("", 40, ripples)}, square, HabitatModel::Squares::No)};
        const auto placer = makeHabitatPlacer({points, square, null, "", {}});
        double slope = 0;
        for (int draw = 0; draw < 40; ++draw)
            slope += null.habitat->fit(placer->place(random), "").slopes[0] / 40;
        VERIFY_NEAR(slope, null.habitat->fit(points, "").slopes[0], 0.03);
    }

    void collinearLayersAreNamed() {
        const Layers layers{layerOf("height", 9, ripples),
                            layerOf("other", 9, [](Point place) { return place.x; }),
                            layerOf("feet", 9, [](Point place) { return 3 * ripples(place) + 1; })};
        QString message;
        try {
            HabitatModel(layers, square, HabitatModel::Squares::No);
        } catch (const InputError& error) {
            message = error.what();
        }
        VERIFY_CONTAINS(message, "“height” and “feet” are collinear");
    }
};

QTEST_GUILESS_MAIN(HabitatTest)
#include "habitat_test.moc"
