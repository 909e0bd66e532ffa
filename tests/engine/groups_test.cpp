#include "engine/inference/p_values.h"
#include "engine/statistics/groups/mrpp.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

#include <numeric>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

double plainDelta(const SiteSample& sample, const std::vector<Label>& labels) {
    const std::vector<Point>& points = sample.pattern.points;
    const auto overPairs = [&](auto term) {
        double sum = 0;
        for (std::size_t i = 0; i < points.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                sum += term(i, j);
        return sum;
    };
    const auto apart = [&](std::size_t i, std::size_t j) { return length(points[i] - points[j]); };
    const auto gap = [&](std::size_t i, std::size_t j) {
        return sample.responses.empty() ? 0 : std::abs(sample.responses[0][i] - sample.responses[0][j]);
    };
    const double allApart = overPairs(apart);
    const double allGaps = overPairs(gap);
    return overPairs([&](std::size_t i, std::size_t j) {
        const double distance = sample.responses.empty()
                                    ? apart(i, j)
                                    : std::pow(std::pow(apart(i, j) / allApart, sample.power) +
                                                   std::pow(gap(i, j) / allGaps, sample.power),
                                               1 / sample.power);
        return labels[i] == labels[j]
                   ? 2 * distance /
                         static_cast<double>((std::ranges::count(labels, labels[i]) - 1) * std::ssize(labels))
                   : 0;
    });
}

double pOf(const MrppSimulation& test) {
    return *test.p(simulateAll(test, 1, test.replicates()).column(0));
}

} // namespace

class GroupsTest : public QObject {
    Q_OBJECT

private slots:
    void theExactPEqualsBruteForce() {
        Random random(50, 0);
        for (const bool inBlocks : {false, true}) {
            SiteSample sample{.pattern = latticePattern(random, {3, 4, 2}, 3),
                              .responses = {{1, 5, 2, 2, 7, 3, 9, 4, 4}},
                              .power = 3};
            if (inBlocks)
                sample.blocks = {0, 1, 0, 1, 0, 1, 0, 1, 1};
            const MrppSimulation test(sample, 9999);
            QVERIFY(test.isExact());
            VERIFY_NEAR(test.delta(), plainDelta(sample, sample.pattern.labels), 1e-15);
            std::vector<Label> labels = sample.pattern.labels;
            std::ranges::sort(labels);
            const auto inFirstBlock = [&](const std::vector<Label>& all) {
                std::array<int, 3> counts{};
                for (std::size_t i = 0; i < all.size(); ++i)
                    counts.at(all[i]) += sample.blockOf(i) == 0 ? 1 : 0;
                return counts;
            };
            std::vector<double> deltas;
            do {
                if (inFirstBlock(labels) == inFirstBlock(sample.pattern.labels))
                    deltas.push_back(plainDelta(sample, labels));
            } while (std::ranges::next_permutation(labels).found);
            QCOMPARE(test.replicates(), deltas.size());
            const auto all = static_cast<double>(deltas.size());
            VERIFY_NEAR(test.expectedDelta(), std::reduce(deltas.begin(), deltas.end()) / all, 1e-14);
            QCOMPARE(pOf(test), static_cast<double>(std::ranges::count_if(
                                    deltas, [&](double delta) { return delta <= test.delta() + 1e-13; })) /
                                    all);
        }
    }

    void stacksAndStreamingGiveThePlainSums() {
        Random random(51, 0);
        for (const double steps : {2, 12}) {
            const SiteSample sample{latticePattern(random, {60, 50, 40}, steps)};
            for (const std::size_t budget : {SiteDistances::defaultBudget, std::size_t{20}}) {
                const Replicates replicates = simulateAll(MrppSimulation(sample, 70, {}, budget), 4, 70);
                const SiteDistances sites(sample, 0, {});
                std::vector<Label> labels;
                for (const std::uint32_t i : sites.order())
                    labels.push_back(sample.pattern.labels[i]);
                Random(4, 69).shuffle(std::span(labels));
                VERIFY_NEAR(replicates.row(69)[0], plainDelta(sample, labels), 1e-13);
            }
        }
    }

    void turningThePlaneOrTheSphereChangesNothing() {
        Random random(52, 0);
        SiteSample plane{uniformPattern(random, {5, 6})};
        const MrppSimulation before(plane, 999);
        for (Point& point : plane.pattern.points)
            point = Point{0.6 * point.x - 0.8 * point.y, 0.8 * point.x + 0.6 * point.y} + Point{7, -3};
        VERIFY_NEAR(MrppSimulation(plane, 999).delta(), before.delta(), 1e-14);
        QCOMPARE(pOf(MrppSimulation(plane, 999)), pOf(before));

        // The same points on the equator, across the antimeridian, and round the pole.
        std::vector<MrppSimulation> globes;
        for (const Point turn : {Point{0, 0}, {180, 10}, {40, 90}}) {
            SiteSample sample{plane.pattern};
            sample.pattern.surface = Surface::Sphere;
            for (Point& point : sample.pattern.points)
                point = EqualAreaProjection(std::array{turn}).unproject((point - Point{7, -2.3}) * 4e6);
            const EqualAreaProjection projection(sample.pattern.points);
            for (Point& point : sample.pattern.points)
                point = projection.project(point);
            globes.emplace_back(sample, 999);
            VERIFY_NEAR(globes.back().delta(), globes.front().delta(), 1e-8);
            QCOMPARE(pOf(globes.back()), pOf(globes.front()));
        }
        VERIFY_NEAR(greatCircle({1, 0, 0}, {-1, 0, 0}), std::numbers::pi * 6371.0088, 1e-9);
    }

    void pathsFollowTheLines() {
        // A square loop with a spur, and a separate line.
        const Network network(
            {{{0, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 0}}, {{4, 4}, {4, 9}}, {{20, 0}, {21, 0}}}, Surface::Plane);
        std::vector<double> lengths(5);
        PathLengths(network, std::vector<Point>{{1, -0.5}, {3, 0}, {0, 3}, {4.2, 8}, {20, 0}})
            .from(0, lengths);
        QCOMPARE(lengths, (std::vector<double>{0, 2, 4, 11, std::numeric_limits<double>::infinity()}));
        QCOMPARE(network.snap({1, -0.5}).distance, 0.5);
    }

    void holmAndBonferroniMatchTheirDefinitions() {
        const std::vector<Value> p{0.04, 0.01, Undefined::NoVariance, 0.03};
        VERIFY_NEAR(*holm(p)[0], 0.06, 1e-15);
        VERIFY_NEAR(*holm(p)[1], 0.03, 1e-15);
        VERIFY_NEAR(*bonferroni(p)[0], 0.12, 1e-15);
        QVERIFY(!holm(p)[2]);
    }
};

QTEST_APPLESS_MAIN(GroupsTest)
#include "groups_test.moc"
