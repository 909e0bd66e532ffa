#include "engine/geometry/region_measures.h"
#include "engine/statistics/areas/areal_simulation.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

#include <boost/geometry.hpp>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

/// Triangles on a lattice whose corners are knocked out of place.
UnitMap crookedTiles(Random& random, int side, Point origin = {}) {
    std::vector<Point> corners;
    for (int x = 0; x <= side; ++x)
        for (int y = 0; y <= side; ++y)
            corners.push_back(origin + Point{x + 0.4 * random.uniform(), y + 0.4 * random.uniform()});
    Shapes shapes;
    for (int x = 0; x < side; ++x) {
        for (int y = 0; y < side; ++y) {
            const int at = x * (side + 1) + y;
            for (const int third : {at + 1, at + side + 1})
                shapes.push_back(std::make_shared<const Region>(
                    std::vector<Polygon>{{{corners[at], corners[third], corners[at + side + 2]}}}));
        }
    }
    return {shapes, queenNeighbours(shapes)};
}

std::vector<Label> dealt(Random& random, std::size_t units, std::size_t positives) {
    std::vector<Label> labels(units);
    std::fill_n(labels.begin(), positives, 1);
    random.shuffle(std::span(labels));
    return labels;
}

} // namespace

class AreasTest : public QObject {
    Q_OBJECT

private slots:
    void discAreasSumToTheDiscOverAnyTiling() {
        Random random(40, 0);
        for (const Point origin : {Point{}, Point{431000, 3679000}}) {
            const UnitMap tiles = crookedTiles(random, 10, origin);
            for (int trial = 0; trial < 60; ++trial) {
                // Some centres are corners of the tiling.
                const Point centre = trial % 3 == 0
                                         ? tiles.shape(110).edges().front().from
                                         : origin + Point{4 + 2 * random.uniform(), 4 + 2 * random.uniform()};
                const double radius = 0.01 + 3 * random.uniform();
                double sum = 0;
                for (const auto& shape : tiles.shapes())
                    sum += areaWithin(*shape, centre, radius);
                VERIFY_NEAR(sum, std::numbers::pi * radius * radius, 1e-11);
            }
        }
    }

    void discAreasAgreeWithAFineBuffer() {
        namespace bg = boost::geometry;
        using Corner = bg::model::d2::point_xy<double>;
        using Shape = bg::model::multi_polygon<bg::model::polygon<Corner>>;
        Shape shape;
        bg::read_wkt(
            "MULTIPOLYGON(((0 0,0 10,4 10,4 5,10 4,10 0,0 0),(1 1,3 1,2.5 3,1 3,1 1)),((6 7,8 10,9 6,6 7)))",
            shape);
        const Window window = awkwardWindow();
        Random random(41, 0);
        for (int trial = 0; trial < 12; ++trial) {
            const Point centre{12 * random.uniform() - 1, 12 * random.uniform() - 1};
            const double radius = 0.2 + 8 * random.uniform();
            Shape disc;
            Shape both;
            namespace strategy = bg::strategy::buffer;
            bg::buffer(Corner(centre.x, centre.y), disc, strategy::distance_symmetric<double>(radius),
                       strategy::side_straight(), strategy::join_miter(), strategy::end_flat(),
                       strategy::point_circle(3000));
            bg::intersection(shape, disc, both);
            VERIFY_NEAR(areaWithin(window.outline(), centre, radius), bg::area(both), 1e-5 * radius * radius);
        }
    }

    void bothWaysOfSummingGiveTheDefinition() {
        Random random(42, 0);
        const UnitMap tiles = crookedTiles(random, 6);
        const std::vector<Label> labels = dealt(random, tiles.size(), 20);
        const std::vector<double> radii{0.3, 1.1, 3};
        std::vector<double> plain(3);
        double positiveArea = 0;
        for (std::size_t i = 0; i < tiles.size(); ++i)
            positiveArea += labels[i] * tiles.shape(i).area();
        for (std::size_t k = 0; k < 3; ++k) {
            for (std::size_t i = 0; i < tiles.size(); ++i) {
                std::array<double, 2> areas{};
                for (std::size_t j = 0; j < tiles.size(); ++j)
                    areas.at(labels[j]) += areaWithin(tiles.shape(j), tiles.centroids()[i], radii[k]);
                plain[k] += labels[i] * areas[1] / (areas[0] + areas[1]) * tiles.area() / positiveArea / 20;
            }
        }
        for (const std::size_t budget : {AreaProportion::defaultTermBudget, std::size_t{0}}) {
            std::vector<double> values(3);
            AreaProportion(tiles, tiles.centroids(), radii, budget).evaluate(labels, values, {});
            for (std::size_t k = 0; k < 3; ++k)
                VERIFY_NEAR(values[k], plain[k], 1e-12);
        }
    }

    void manyRadiiMayCutTheSameUnits() {
        Random random(48, 0);
        const UnitMap tiles = crookedTiles(random, 4);
        const std::vector<Label> labels = dealt(random, tiles.size(), 12);
        std::vector<double> radii(ArealGeometry::mostRadii);
        std::ranges::generate(radii, [r = 0.0]() mutable { return r += 0.03; });
        const std::vector<double> inLanes =
            AreaProportion(tiles, tiles.centroids(), radii).ofUnits(labels, {});
        const std::vector<double> byTree =
            AreaProportion(tiles, tiles.centroids(), radii, 0).ofUnits(labels, {});
        QCOMPARE(inLanes.size(), 12 * radii.size());
        for (std::size_t i = 0; i < inLanes.size(); ++i)
            VERIFY_NEAR(inLanes[i], byTree[i], 1e-11);
    }

    void aBatchInLanesEqualsEachLabellingOnItsOwn() {
        Random random(47, 0);
        // Enough units for several groups of centres.
        const auto tiles = std::make_shared<const UnitMap>(crookedTiles(random, 17, {431000, 3679000}));
        const std::vector<double> radii{0.3, 1.1, 3, 7};
        const auto geometry =
            std::make_shared<const ArealGeometry>(tiles, radii, std::nullopt, std::stop_token());
        const ArealSimulation simulation(geometry, dealt(random, tiles->size(), 90), {},
                                         ArealSimulation::CsrTests::No);
        Batch unstored(3, 0, 70, simulation.width());
        simulation.simulate(unstored, {});
        const Replicates stored = simulateAll(simulation, 3, 70);
        const AreaProportion byTree(*tiles, tiles->centroids(), radii, 0);
        for (const std::size_t replicate : {0U, 41U, 63U, 69U}) {
            const std::vector<double> row = stored.row(replicate);
            QVERIFY(std::ranges::equal(row, unstored.row(replicate)));
            Random stream(3, replicate);
            const ArealSimulation alone(geometry, simulation.shuffle().draw(stream), {},
                                        ArealSimulation::CsrTests::No);
            std::vector<double> papf(radii.size());
            byTree.evaluate(alone.labels(), papf, {});
            for (std::size_t k = 0; k < radii.size(); ++k) {
                VERIFY_NEAR(row[k], papf[k], 1e-11);
                QCOMPARE(row[radii.size() + k], alone.observedD()[k]);
            }
            QCOMPARE(row[2 * radii.size() + 2], alone.cluster().logLikelihoodRatio);
            // A low rate of positives is a high rate of the others.
            std::vector<Label> others = alone.labels();
            for (Label& label : others)
                label = label == 0 ? 1 : 0;
            VERIFY_NEAR(row.back(), alone.geometry().discs.tally(others, {}).cluster.logLikelihoodRatio,
                        1e-9);
        }
    }

    void joinMomentsEqualEnumeration() {
        // A 4 × 3 grid less three cells, which leaves an island.
        PointMask kept(12, true);
        kept[1] = kept[3] = kept[4] = false;
        const UnitMap units = UnitMap::grid(4, 3).only(kept);
        const Contiguity contiguity(units.neighbours());
        QCOMPARE(contiguity.islands(), 1U);
        for (const auto& [statistic, moments] : {std::pair(&Contiguity::moranI, contiguity.moranMoments(4)),
                                                 {&Contiguity::generalG, contiguity.generalGMoments(4)}}) {
            std::vector<Label> labels{0, 0, 0, 0, 0, 1, 1, 1, 1};
            double sum = 0;
            double squares = 0;
            do {
                sum += (contiguity.*statistic)(labels) / 126;
                squares += std::pow((contiguity.*statistic)(labels), 2) / 126;
            } while (std::ranges::next_permutation(labels).found);
            VERIFY_NEAR(moments.mean, sum, 1e-13);
            VERIFY_NEAR(*moments.variance, squares - sum * sum, 1e-13);
        }
    }

    void ripleyDMatchesBruteForce() {
        Random random(43, 0);
        const auto grid = std::make_shared<const UnitMap>(UnitMap::grid(7, 5, 0.1));
        const std::vector<Label> labels = dealt(random, 35, 9);
        const ArealSimulation simulation(
            std::make_shared<const ArealGeometry>(grid, std::vector{0.2}, std::nullopt, std::stop_token()),
            labels, {}, ArealSimulation::CsrTests::No);
        std::array<double, 2> pairs{};
        for (std::size_t i = 0; i < 35; ++i)
            for (std::size_t j = 0; j < 35; ++j)
                pairs.at(labels[i]) += i != j && labels[i] == labels[j] &&
                                               length(grid->centroids()[i] - grid->centroids()[j]) < 0.2001
                                           ? 1
                                           : 0;
        VERIFY_NEAR(simulation.observedD()[0], 0.35 * (pairs[1] / (9 * 8) - pairs[0] / (26 * 25)), 1e-14);
    }

    void bricksAreNeighboursWithoutSharingACorner() {
        const auto brick = [](Box box) {
            return std::make_shared<const Region>(std::vector<Polygon>{{ringOf(box)}});
        };
        const Shapes shapes{brick({{0, 0}, {2, 1}}), brick({{1, 1}, {3, 2}}), brick({{2.5, 1.5}, {4, 3}}),
                            brick({{9, 9}, {10, 10}})};
        QCOMPARE(queenNeighbours(shapes)[0], std::vector<std::uint32_t>{1});
        QCOMPARE(UnitMap(shapes, queenNeighbours(shapes)).overlapping(), (std::vector<std::uint32_t>{1, 2}));
    }

    void sliversKeepTheirLinksAndRoadsDoNot() {
        for (const double side : {1.0, 100.0, 5e4}) {
            const auto withGaps = [side](double share) {
                Shapes cells;
                const UnitMap grid = UnitMap::grid(4, 4, side);
                for (const auto& cell : grid.shapes())
                    cells.push_back(std::make_shared<const Region>(
                        std::vector<Polygon>{{ringOf(cell->bounds().grownBy(-share * side / 2))}}));
                return queenNeighbours(cells);
            };
            for (const double share : {1e-5, -1e-5, 1e-3, -1e-3})
                QCOMPARE(withGaps(share), UnitMap::grid(4, 4, side).neighbours());
            QCOMPARE(withGaps(0.005), Adjacency(16));
        }
    }

    void aShortEdgeInACleanLayerIsNoSliver() {
        const auto cell = [](Box box) {
            return std::make_shared<const Region>(std::vector<Polygon>{{ringOf(box)}});
        };
        const Shapes staggered{cell({{0, 0}, {1, 1}}), cell({{1, 0}, {2, 1}}), cell({{0, 1}, {1.001, 2}}),
                               cell({{1.001, 1}, {2, 2}})};
        QCOMPARE(queenNeighbours(staggered)[0], (std::vector<std::uint32_t>{1, 2}));
        const Shapes gapUnderARoof{cell({{0, 0}, {1, 1}}), cell({{1.001, 0}, {2, 1}}),
                                   cell({{0, 1}, {2, 2}})};
        QCOMPARE(queenNeighbours(gapUnderARoof)[0], (std::vector<std::uint32_t>{1, 2}));
    }

    void theGlobalTestHoldsItsLevel() {
        Random source(44, 0);
        const auto geometry =
            std::make_shared<const ArealGeometry>(std::make_shared<const UnitMap>(crookedTiles(source, 6)),
                                                  std::vector{0.5, 1.0, 1.5}, 1, std::stop_token());
        constexpr int trials = 1000;
        for (const Tail tail : {Tail::TwoSided, Tail::Upper, Tail::Lower}) {
            int rejections = 0;
            for (std::uint64_t trial = 0; trial < trials; ++trial) {
                const ArealSimulation simulation(geometry, dealt(source, 72, 18), {},
                                                 ArealSimulation::CsrTests::No);
                const Envelope envelope =
                    simulation.summarise(simulateAll(simulation, trial, 39), tail, 0.05).papf.envelope;
                QCOMPARE(envelope.departures.empty(), *envelope.p > 0.05);
                rejections += *envelope.p <= 0.05 ? 1 : 0;
            }
            QVERIFY2(isAboutFivePercent(rejections, trials), qPrintable(QString::number(rejections)));
        }
    }
};

QTEST_APPLESS_MAIN(AreasTest)
#include "areas_test.moc"
