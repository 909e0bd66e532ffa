#include "engine/functions/distance_bins.h"
#include "engine/geometry/box_reach.h"
#include "engine/geometry/cell_grid.h"
#include "engine/geometry/disc_areas.h"
#include "engine/geometry/rectangle_weights.h"
#include "engine/geometry/region_measures.h"
#include "engine/neighbours/lane_matrix.h"
#include "engine/statistics/lane_sums.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

#include <hwy/targets.h>

#include <bit>
#include <boost/multiprecision/cpp_int.hpp>
#include <map>
#include <numbers>
#include <random>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

constexpr double turn = 2 * std::numbers::pi;

SeenEdge plainSight(const Segment& edge, Point centre) {
    const Point from = edge.from - centre;
    const Point to = edge.to - centre;
    const Point direction = (edge.to - edge.from) * (1 / length(edge.to - edge.from));
    const double offset = cross(from, direction);
    return {std::abs(offset),
            std::sqrt(edge.squaredDistanceTo(centre)),
            std::max(length(from), length(to)),
            std::atan2(dot(from, direction), std::abs(offset)),
            std::atan2(dot(to, direction), std::abs(offset)),
            offset < 0 ? -1.0 : 1.0};
}

double plainHiddenAngle(const SeenEdge& edge, double radius) {
    if (radius <= edge.nearest)
        return 0;
    const double reach = std::acos(edge.lineDistance / radius);
    return edge.sign * std::max(0.0, std::min(edge.toAngle, reach) - std::max(edge.fromAngle, -reach));
}

/// A ragged outline around (5, 5).
Window raggedWindow(Random& random, int corners) {
    Ring ring;
    for (int i = 0; i < corners; ++i)
        ring.push_back(Point{5, 5} + Point{std::cos(turn * i / corners), std::sin(turn * i / corners)} *
                                         (3 + 2 * random.uniform()));
    return Window::polygon(Region({{ring}}));
}

} // namespace

/// Each vector kernel against a plain loop, on each instruction set that the processor has.
class KernelsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<qint64>("target");
        for (const auto target : hwy::SupportedAndGeneratedTargets())
            QTest::newRow(hwy::TargetName(target)) << qint64{target};
    }

    void init() {
        QFETCH_GLOBAL(qint64, target);
        hwy::SetSupportedTargetsForTest(target);
    }

    void theGridFindsEveryPointInReach() {
        Random random(1, 0);
        const Pattern pattern = latticePattern(random, {301}, 16);
        for (const double reach : {0.01, 0.25, 0.4, 3.0}) {
            const CellGrid grid(pattern.points, reach);
            std::vector<std::uint32_t> numbers(pattern.size());
            std::vector<double> distances(pattern.size());
            for (const Point centre : {pattern.points[0], pattern.points[150], Point{1.1, 0.5}}) {
                std::map<std::uint32_t, double> plain;
                for (std::uint32_t i = 0; i < pattern.size(); ++i)
                    if (const Point offset = pattern.points[i] - centre;
                        i != 150 && dot(offset, offset) <= reach * reach)
                        plain[i] = std::sqrt(dot(offset, offset));
                QCOMPARE(grid.findNear(centre, numbers, distances, 150), plain.size());
                std::map<std::uint32_t, double> found;
                for (std::size_t i = 0; i < plain.size(); ++i)
                    found[numbers[i]] = distances[i];
                QVERIFY(found == plain);
            }
        }
    }

    void lengthsFallInTheFirstBinThatHoldsThem() {
        Random random(5, 0);
        std::vector<double> lengths(500);
        for (double& length : lengths)
            length = random.below(20) == 0 ? 0.1 * static_cast<double>(random.below(9)) : random.uniform();
        for (const std::vector<double>& limits :
             {std::vector{0.3, 0.4, 0.5, 0.6, 0.7}, {0.1, 0.2, 0.5}, {0.4}}) {
            std::vector<std::uint32_t> bins(lengths.size());
            DistanceBins(limits, 0).binsOf(lengths, bins);
            for (std::size_t i = 0; i < lengths.size(); ++i)
                QCOMPARE(bins[i], std::ranges::lower_bound(limits, lengths[i]) - limits.begin());
        }
    }

    void edgesAreSeenAsTheArcTangentHasThem() {
        const Window window = awkwardWindow();
        const std::vector<Segment>& edges = window.outline().edges();
        EdgeSight sight(edges);
        // A corner, a place on an edge, one in line with an edge, and two in general position.
        for (const Point centre : {Point{0, 0}, Point{0, 3}, Point{4, 2}, Point{2.3, 7.1}, Point{7.9, 7.3}}) {
            const std::span<const SeenEdge> seen = sight.see(centre, 5.5);
            std::size_t count = 0;
            for (const Segment& edge : edges) {
                const SeenEdge plain = plainSight(edge, centre);
                if (plain.nearest > 5.5)
                    continue;
                QVERIFY(count < seen.size());
                for (const auto member : {&SeenEdge::lineDistance, &SeenEdge::nearest, &SeenEdge::farthest,
                                          &SeenEdge::fromAngle, &SeenEdge::toAngle, &SeenEdge::sign})
                    VERIFY_NEAR(seen[count].*member, plain.*member, 1e-14);
                ++count;
            }
            QCOMPARE(seen.size(), count);
        }
    }

    void arcsBecomeWeights() {
        const std::array edges{SeenEdge{1, 1, 1e9, -1.2, turn / 4, 1}};
        std::vector<double> radii(std::size_t{300} * arcGroupSize);
        for (std::size_t i = 0; i < radii.size(); ++i)
            radii[i] = 0.9 * std::pow(1.004, i);
        std::vector<double> angles(radii.size(), turn);
        subtractHiddenArcs(edges, radii, angles);
        for (std::size_t i = 0; i < radii.size(); ++i)
            VERIFY_NEAR(turn - angles[i], plainHiddenAngle(edges[0], radii[i]), 1e-14);
        invertAngles(std::span(radii).first(203), angles, 1.1, 1.4);
        for (std::size_t i = 0; i < 203; ++i)
            VERIFY_NEAR(angles[i],
                        radii[i] <= 1.1 ? 1
                                        : std::min(1.4, turn / (turn - plainHiddenAngle(edges[0], radii[i]))),
                        1e-13);
    }

    void sortedCirclesMeetEveryEdgeThatTheyShould() {
        Random random(2, 0);
        const Window window = raggedWindow(random, 301);
        CircleCover cover(window, 6);
        for (const std::size_t count : {1U, 7U, 8U, 90U, 701U}) {
            const Point centre = window.uniformPoint(random);
            std::vector<double> radii(count, 6);
            std::generate(radii.begin() + 1, radii.end(), [&] { return 6 * random.uniform(); });
            std::vector<double> plain(count, 1);
            for (const Segment& edge : window.outline().edges())
                for (std::size_t i = 0; i < count; ++i)
                    plain[i] -= plainHiddenAngle(plainSight(edge, centre), radii[i]) / turn;
            const std::vector<double> shares = sharesInside(cover, centre, radii);
            for (std::size_t i = 0; i < count; ++i)
                VERIFY_NEAR(shares[i], plain[i], 1e-12);
        }
    }

    void discAreasEqualThoseTakenOneByOne() {
        Random random(6, 0);
        const Point farOff{431000, 3679000};
        for (const auto& [window, origin] : {std::pair(awkwardWindow(), Point()),
                                             {awkwardWindow(farOff), farOff},
                                             {raggedWindow(random, 3001), {}}}) {
            // Centres just outside the bounds see nearly half a turn of the region.
            std::vector<std::pair<Point, double>> discs{{origin + Point{-0.001, 5}, 0.9},
                                                        {origin + Point{-1e4, 5}, 1e4 + 3}};
            for (int i = 0; i < 75; ++i)
                discs.emplace_back(origin + Point{20 * random.uniform() - 5, 20 * random.uniform() - 5},
                                   15 * random.uniform());
            DiscAreas areas;
            for (const auto& [centre, radius] : discs)
                areas.add(centre, radius);
            const std::span<const double> found = areas.within(window.outline());
            QCOMPARE(found.size(), discs.size());
            for (std::size_t i = 0; i < discs.size(); ++i) {
                const auto [centre, radius] = discs[i];
                VERIFY_NEAR(found[i], areaWithin(window.outline(), centre, radius), 1e-12 * radius * radius);
            }
        }
    }

    void discsMeetAndHoldBoxesAsTheirDistancesSay() {
        Random random(7, 0);
        const Box box{{0.25, 0.5}, {0.5, 0.625}};
        const std::vector<double> radii{0.125, 0.25, 0.625, 2, 3};
        for (const std::size_t count : {3U, 37U, 64U}) {
            const std::vector<Point> centres = latticePattern(random, {count}, 8).points;
            std::vector<BoxReach::Masks> masks(radii.size());
            const std::size_t written = BoxReach(centres).classify(box, radii, masks);
            QVERIFY(written < radii.size());
            QCOMPARE(static_cast<std::size_t>(std::popcount(masks[written - 1].holds)), count);
            for (std::size_t k = 0; k < written; ++k) {
                BoxReach::Masks plain{};
                for (std::size_t i = 0; i < count; ++i) {
                    plain.meets |= std::uint64_t{box.squaredNearest(centres[i]) < radii[k] * radii[k]} << i;
                    plain.holds |= std::uint64_t{box.squaredFarthest(centres[i]) <= radii[k] * radii[k]} << i;
                }
                QCOMPARE(masks[k].meets, plain.meets);
                QCOMPARE(masks[k].holds, plain.holds);
            }
        }
    }

    void laneSumsAddWhereBothEndsMatch() {
        Random random(3, 0);
        std::vector<LaneMask> masks(20);
        std::ranges::generate(masks, [&] { return random.below(~std::size_t{0}); });
        LaneSums scattered(4);
        TermSorter sorter;
        std::vector<std::vector<double>> plain(LaneSums::lanes, std::vector<double>(4));
        for (std::uint32_t centre = 0; centre < 5; ++centre) {
            std::vector<std::uint32_t> targets;
            std::vector<std::uint32_t> places;
            std::vector<double> weights;
            for (int term = 0; term < 33; ++term) {
                targets.push_back(static_cast<std::uint32_t>(random.below(masks.size())));
                places.push_back(3 * static_cast<std::uint32_t>(random.below(2)));
                weights.push_back(random.uniform());
                for (std::size_t lane = 0; lane < LaneSums::lanes; ++lane)
                    if ((((masks[centre] & masks[targets.back()]) >> lane) & 1U) != 0)
                        plain[lane][places.back()] += weights.back();
            }
            scattered.add({targets, places, weights}, masks[centre], masks);
            sorter.add(centre, {targets, places, weights});
        }
        LaneSums sorted(4);
        sorted.add(sorter.take(4), masks, masks);
        for (const LaneSums* sums : {&scattered, &sorted})
            for (std::size_t lane = 0; lane < LaneSums::lanes; ++lane)
                QVERIFY(sums->lane(lane) == plain[lane]);
    }

    void wideMasksAddAndCountAsAPlainLoopDoes() {
        Random random(8, 0);
        std::vector<WideMask> masks(20);
        for (WideMask& mask : masks)
            std::ranges::generate(mask, [&] { return random.below(~std::size_t{0}); });
        for (const std::size_t words : {1U, 3U, 8U}) {
            TermSorter sorter;
            std::vector plain(words * LaneSums::lanes, std::vector<double>(4));
            for (std::uint32_t term = 0; term < 1501; ++term) {
                const std::array target{static_cast<std::uint32_t>(random.below(masks.size()))};
                const std::array place{term % 50 == 0 ? 1U : 0U};
                const std::array weight{random.below(2) == 0 ? 1 : random.uniform()};
                sorter.add(term % 20, {target, place, weight}, 2);
                for (std::size_t lane = 0; lane < plain.size(); ++lane)
                    if ((((masks[term % 20][lane / 64] & masks[target[0]][lane / 64]) >> (lane % 64)) & 1U) !=
                        0)
                        plain[lane][place[0] + (weight[0] == 1 ? 2 : 0)] += weight[0];
            }
            std::vector sums(words, LaneSums(4));
            LaneSums::addToEach(sums, sorter.take(4), masks, masks, 2);
            for (std::size_t lane = 0; lane < plain.size(); ++lane)
                QVERIFY(sums[lane / 64].lane(lane % 64) == plain[lane]);
        }
    }

    void weightsInARectangleEqualThoseOfItsEdges() {
        Random random(9, 0);
        const Window window = Window::rectangle({{2, 3}, {5, 5}});
        std::vector<double> radii(std::size_t{75} * arcGroupSize);
        std::ranges::generate(radii, [&] { return random.uniform(); });
        radii[5] = 0;
        // A corner, a place on a side, and others near two sides, one and none.
        for (const Point centre :
             {Point{2, 3}, Point{5, 4}, Point{4.8, 3.3}, Point{3.5, 4.6}, Point{3.5, 4}}) {
            const SideGaps gaps = SideGaps::of(centre, window.bounds());
            std::vector<double> weights(radii.size());
            weighInRectangle(gaps, radii, {1e-13, 1}, weights);
            // The other ends take turns: this place, and one whose circles all lie inside.
            const std::array ends{SideGaps{1, 1.5}, gaps};
            std::vector<std::uint32_t> others(radii.size());
            std::ranges::generate(others, [&] { return static_cast<std::uint32_t>(random.below(2)); });
            std::vector<double> bothWays(radii.size());
            weighBothWays(gaps, ends, others, radii, {1e-13, 1}, bothWays);
            for (std::size_t i = 0; i < radii.size(); ++i)
                VERIFY_NEAR(bothWays[i], weights[i] + (others[i] == 1 ? weights[i] : 1), 1e-14);
            for (std::size_t i = 0; i < radii.size(); ++i) {
                int inside = 0;
                constexpr int steps = 4000;
                for (int step = 0; step < steps; ++step) {
                    const double angle = turn * (step + 0.5) / steps;
                    inside +=
                        window.bounds().contains(centre + Point{std::cos(angle), std::sin(angle)} * radii[i])
                            ? 1
                            : 0;
                }
                VERIFY_NEAR(1 / weights[i], static_cast<double>(inside) / steps, 2.0 / steps);
                double seen = turn;
                for (const Segment& edge : window.outline().edges())
                    seen -= plainHiddenAngle(plainSight(edge, centre), radii[i]);
                if (gaps.closer > 0)
                    VERIFY_NEAR(weights[i], turn / seen, 1e-12);
            }
        }
    }

    void theTwisterGivesTheStandardStream() {
        for (const std::uint64_t seed : {std::uint64_t{0}, std::uint64_t{5489}, ~std::uint64_t{0}}) {
            MersenneTwister ours(seed);
            std::mt19937_64 standard(seed);
            for (int i = 0; i < 1000; ++i)
                QCOMPARE(ours(), standard());
        }
    }

    // Long enough for some draws to need the lower half of their word.
    void aShuffleTakesTheTopOfEachProduct() {
        std::vector<std::uint32_t> shuffled(300'000);
        std::iota(shuffled.begin(), shuffled.end(), 0U);
        std::vector<std::uint32_t> plain = shuffled;
        Random(1, 2).shuffle(std::span(shuffled));
        Random words(1, 2);
        for (std::size_t left = plain.size(); left > 1; --left) {
            const boost::multiprecision::uint128_t word =
                words.draw([](MersenneTwister& twister) { return twister(); });
            std::swap(plain[left - 1], plain[static_cast<std::size_t>((word * left) >> 64U)]);
        }
        QVERIFY(shuffled == plain);
    }

    void laneTablesMatchBruteForce() {
        Random random(4, 0);
        // Ties and small stacks, and more rows than one block holds.
        Pattern pattern = latticePattern(random, {200, 70, 29, 1}, 40);
        for (const std::size_t k : {1U, 7U, 255U}) {
            const NeighbourGraph graph(pattern, Neighbourhood::nearest(k));
            const auto lanes = LaneMatrix::ifItPays(graph, Neighbourhood::nearest(k), 4, {});
            QVERIFY(lanes);
            std::vector<std::vector<Label>> labellings(LaneMatrix::lanes, pattern.labels);
            std::vector<std::vector<double>> tables(labellings.size(), std::vector<double>(16));
            for (auto& labels : labellings)
                random.shuffle(std::span(labels));
            lanes->count(labellings, std::vector<std::span<double>>(tables.begin(), tables.end()), {});
            for (const std::size_t lane : {0U, 17U, 40U, 63U}) {
                pattern.labels = labellings[lane];
                const std::vector<double> plain = plainTable(pattern, Neighbourhood::nearest(k));
                for (std::size_t cell = 0; cell < plain.size(); ++cell)
                    VERIFY_NEAR(tables[lane][cell], plain[cell], 1e-9);
            }
        }
    }
};

QTEST_APPLESS_MAIN(KernelsTest)
#include "kernels_test.moc"
