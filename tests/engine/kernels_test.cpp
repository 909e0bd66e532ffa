#include "engine/geometry/cell_grid.h"
#include "engine/geometry/hidden_arcs.h"
#include "engine/neighbours/lane_table.h"
#include "engine/statistics/curves/lane_sums.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

#include <hwy/targets.h>

#include <map>
#include <numbers>

using namespace sympatry;
using namespace sympatry::testing;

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
                    if (const Point offset = pattern.points[i] - centre; dot(offset, offset) <= reach * reach)
                        plain[i] = std::sqrt(dot(offset, offset));
                QCOMPARE(grid.findNear(centre, numbers, distances), plain.size());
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

    void arcsBecomeWeights() {
        constexpr double turn = 2 * std::numbers::pi;
        const SeenEdge edge{.lineDistance = 0.2,
                            .nearest = 0.2,
                            .farthest = 0.2 / std::cos(1.4),
                            .fromAngle = -0.5,
                            .toAngle = 1.4,
                            .sign = 1};
        Random random(2, 0);
        std::vector<double> radii(203);
        std::ranges::generate(radii, [&] { return 1.5 * random.uniform(); });
        std::vector<double> angles(radii.size(), turn);
        subtractHiddenArcs(edge, radii, angles);
        invertAngles(radii, angles, 0.25, 1.4);
        for (std::size_t i = 0; i < radii.size(); ++i)
            VERIFY_NEAR(angles[i],
                        radii[i] <= 0.25 ? 1 : std::min(1.4, turn / (turn - edge.angleWithin(radii[i]))),
                        1e-13);
    }

    void laneSumsAddWhereBothEndsMatch() {
        Random random(3, 0);
        std::vector<LabelledPairs::LaneMask> centres(20);
        std::vector<LabelledPairs::LaneMask> targets(20);
        for (auto* masks : {&centres, &targets})
            std::ranges::generate(*masks, [&] { return random.below(~std::size_t{0}); });
        LabelledPairs::Block block{.slotEnds = {30, 30, 100}};
        for (std::uint32_t i = 0; i < 100; ++i)
            block.terms.push_back({i % 20, i % 17, random.uniform()});
        LaneSums sums(3);
        sums.add(block, centres, targets);
        for (std::size_t lane = 0; lane < LabelledPairs::lanes; ++lane) {
            std::vector<double> plain(3);
            for (std::size_t i = 0; i < block.terms.size(); ++i)
                if ((((centres[i % 20] & targets[i % 17]) >> lane) & 1U) != 0)
                    plain[i < 30 ? 0 : 2] += block.terms[i].weight;
            QVERIFY(sums.lane(lane) == plain);
        }
    }

    void laneTablesMatchBruteForce() {
        Random random(4, 0);
        // Ties and small stacks, and more rows than one block holds.
        Pattern pattern = latticePattern(random, {200, 70, 29, 1}, 40);
        for (const std::size_t k : {1U, 7U, 255U}) {
            const NeighbourGraph graph(pattern, Neighbourhood::nearest(k));
            const auto lanes = LaneTable::ifItPays(graph, Neighbourhood::nearest(k), 4, {});
            QVERIFY(lanes);
            std::vector<std::vector<Label>> labellings(LaneTable::lanes, pattern.labels);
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
