// Windows made from the points, what the points say of their window, and neighbours by shared edges.
#include "engine/geometry/network.h"
#include "engine/geometry/thiessen.h"
#include "engine/geometry/traced_window.h"
#include "engine/neighbours/sharing.h"
#include "engine/nulls/label_shuffle.h"
#include "engine/patterns/screening.h"
#include "engine/random.h"
#include "engine/statistics/matrix/matrix_simulation.h"
#include "tests/support/checks.h"

#include <set>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

const Window square = Window::rectangle({{0, 0}, {100, 100}});

std::vector<Point> scatter(const Window& window, std::size_t count, std::uint64_t trial) {
    Random random(9, trial);
    std::vector<Point> points(count);
    std::ranges::generate(points, [&] { return window.uniformPoint(random); });
    return points;
}

/// Whether some circle through both holds no other point.
bool shareAnEdge(std::span<const Point> points, std::size_t a, std::size_t b) {
    const Point middle = (points[a] + points[b]) * 0.5;
    const Point normal{points[a].y - points[b].y, points[b].x - points[a].x};
    double low = -1e300;
    double high = 1e300;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (i == a || i == b)
            continue;
        const double side = 2 * dot(points[i] - middle, normal);
        const double limit = (dot(points[i] - middle, points[i] - middle) - dot(normal, normal) / 4) / side;
        if (side > 0)
            high = std::min(high, limit);
        else
            low = std::max(low, limit);
    }
    return low < high;
}

} // namespace

class OutlinesTest : public QObject {
    Q_OBJECT

private slots:
    void aTracedWindowIsItsOccupiedSquares() {
        for (std::uint64_t trial = 0; trial < 30; ++trial) {
            const std::vector<Point> points = scatter(square, 40 + 5 * trial, trial);
            std::set<std::pair<int, int>> occupied;
            for (const Point point : points)
                occupied.emplace(point.x / 10, point.y / 10);
            const Window window = tracedWindow(points, 10, Gaps::Kept);
            VERIFY_NEAR(window.area(), 100.0 * static_cast<double>(occupied.size()), 1e-6);
            for (int x = 0; x < 10; ++x)
                for (int y = 0; y < 10; ++y)
                    QCOMPARE(window.contains({10.0 * x + 4, 10.0 * y + 4}), occupied.contains({x, y}));
        }
    }

    void gapsAreFilledAndThePlotsEdgeAddsNoRow() {
        std::vector<Point> ring{{30, 30}, {0, 12}};
        for (const int cell : {0, 1, 2, 3, 5, 6, 7, 8}) {
            const int row = cell / 3;
            ring.push_back({cell % 3 * 10 + 5.0, row * 10 + 5.0});
        }
        QCOMPARE(tracedWindow(ring, 10).area(), 900.0);
        QCOMPARE(tracedWindow(ring, 10, Gaps::Kept).area(), 800.0);
    }

    void theEstimatedWindowHasTheTrueAreaOnAverage() {
        const Window disc = Window::circle({0, 0}, 50);
        double estimated = 0;
        double hull = 0;
        for (std::uint64_t trial = 0; trial < 400; ++trial) {
            estimated += Window::estimated(scatter(disc, 30, trial)).area() / disc.area() / 400;
            hull += Window::hull(scatter(disc, 30, trial)).area() / disc.area() / 400;
        }
        VERIFY_NEAR(estimated, 1, 0.04);
        QVERIFY(hull < 0.75);
    }

    void defaultDistancesFollowTheLargestPart() {
        QCOMPARE(Window::polygon(Region({{ringOf({{0, 0}, {10, 10}})}, {ringOf({{900, 900}, {960, 940}})}}))
                     .mainSide(),
                 40.0);
    }

    void screeningSeldomAlarmsForARandomScatter() {
        int corners = 0;
        int roundPlots = 0;
        int clumps = 0;
        for (std::uint64_t trial = 0; trial < 200; ++trial) {
            const std::vector<Point> points = scatter(square, 100, trial);
            corners += leavesCornersEmpty(points) ? 1 : 0;
            roundPlots += leavesCornersEmpty(scatter(Window::circle({0, 0}, 50), 100, trial)) ? 1 : 0;
            clumps += isClumped(points, square) ? 1 : 0;
            QVERIFY(!coarseRounding(points, square));
        }
        QVERIFY2(corners <= 8 && roundPlots >= 190 && clumps <= 8,
                 qPrintable(QString("%1 %2 %3").arg(corners).arg(roundPlots).arg(clumps)));
        QVERIFY(isClumped(scatter(Window::circle({50, 50}, 20), 100, 0), square));
        std::vector<Point> rounded = scatter(square, 400, 0);
        for (Point& point : rounded)
            point = {std::round(point.x), std::round(point.y)};
        QCOMPARE(coarseRounding(rounded, square), 1.0);
    }

    void thiessenNeighboursHaveAnEmptyCircle() {
        const std::vector<Point> points = scatter(square, 60, 1);
        const auto neighbours = thiessenNeighbours(points);
        for (std::uint32_t a = 0; a < points.size(); ++a)
            for (std::uint32_t b = 0; b < points.size(); ++b)
                QCOMPARE(std::ranges::count(neighbours[a], b) == 1, a != b && shareAnEdge(points, a, b));
        // Squares that meet at a corner share no edge.
        const std::vector<Point> lattice{{0, 0}, {0, 0.1}, {0.1, 0}, {0.1, 0.1}};
        QCOMPARE(thiessenNeighbours(lattice)[0], (std::vector<std::uint32_t>{1, 2}));
    }

    void sharedAndMutualNeighboursAreCounted() {
        // 0 and 1 are mutual, 2 shares 1 with 0, and the stack is mutual.
        const Pattern pattern{{{0, 0}, {1, 0}, {3, 0}, {9, 0}, {9, 0}}, {0, 0, 0, 0, 0}, 1};
        const NeighbourSharing sharing = sharingOf(NeighbourGraph(pattern, Neighbourhood::nearest(1)));
        QCOMPARE(sharing.shared, 2.0);
        QCOMPARE(sharing.mutual, 4.0);
        // The third point has the second and both of the stack.
        QCOMPARE(NeighbourGraph(pattern, Neighbourhood::thiessen()).weight(2, 3), 1.0 / 3);
    }

    void thiessenTablesOfMovedPointsAreMixed() {
        Pattern pattern{scatter(square, 90, 2), std::vector<Label>(30, 0), 2};
        pattern.labels.resize(90, 1);
        for (const NullKind null : {NullKind::Csr, NullKind::Antecedent}) {
            const MatrixSimulation matrix(pattern, square, Neighbourhood::thiessen(), {null});
            const Replicates replicates = simulateAll(matrix, 1, 100);
            double mixed = 0;
            for (std::size_t i = 0; i < replicates.size(); ++i) {
                VERIFY_NEAR(replicates.row(i)[2] + replicates.row(i)[3], 60, 1e-9);
                mixed += replicates.row(i)[1] / 100;
            }
            VERIFY_NEAR(mixed, 30 * 60 / 89.0, 1);
        }
    }

    void labelsStayInTheirStrata() {
        const std::vector<Label> labels{0, 2, 1, 3, 0, 3};
        const LabelShuffle shuffle(labels, {}, std::vector<std::uint32_t>{1, 0, 1, 0, 1, 0});
        std::set<std::vector<Label>> seen;
        for (std::uint64_t trial = 0; trial < 200; ++trial) {
            Random random(1, trial);
            const std::vector<Label> drawn = *seen.insert(shuffle.draw(random)).first;
            for (std::size_t i = 0; i < labels.size(); ++i)
                QCOMPARE(drawn[i] / 2, labels[i] / 2);
        }
        QCOMPARE(seen.size(), 9U);
        QCOMPARE(shuffle.chancesOf(1), (std::vector{1.0 / 3, 0.0, 1.0 / 3, 0.0, 1.0 / 3, 0.0}));
    }

    void aLineThatEndsOnAnotherIsJoined() {
        const Network network({{{0, 0}, {10, 0}}, {{3, 4}, {3, 0}}, {{7, -1}, {7, 1}}}, Surface::Plane);
        const std::vector<Point> points{{9, 0}, {3, 2}, {7, 0.9}};
        std::vector<double> paths(3);
        PathLengths(network, points).from(0, paths);
        VERIFY_NEAR(paths[1], 8, 1e-12);
        // One that only crosses may be a bridge.
        QVERIFY(std::isinf(paths[2]));
    }
};

QTEST_APPLESS_MAIN(OutlinesTest)
#include "outlines_test.moc"
