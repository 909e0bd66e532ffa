// The searched area, as the points show it, against plots of known shape.
#include "engine/geometry/found_outline.h"
#include "engine/geometry/rim.h"
#include "engine/geometry/shapes.h"
#include "engine/patterns/plot_shape.h"
#include "engine/processes/point_processes.h"
#include "engine/random.h"
#include "tests/support/checks.h"

using namespace sympatry;
using namespace sympatry::testing;

namespace {

const Window square = Window::rectangle({{0, 0}, {100, 100}});
const Window disc = Window::circle({0, 0}, 15);
const Window ell = Window::drawn({{0, 0}, {100, 0}, {100, 50}, {50, 50}, {50, 100}, {0, 100}});
const Window steps =
    Window::drawn({{0, 0}, {120, 0}, {120, 30}, {80, 30}, {80, 60}, {40, 60}, {40, 90}, {0, 90}});
const Window turned = Window::drawn({{40, 0}, {140, 40}, {120, 90}, {20, 50}});

Points scatterIn(const Window& window, std::size_t count, std::uint64_t trial) {
    Random random(5, trial);
    Points points(count);
    std::ranges::generate(points, [&] { return window.uniformPoint(random); });
    return points;
}

/// Clumps of about ten points, with `count` expected in the square. `spread` is a share of its side.
Points clumpsIn(const Window& window, std::size_t count, double spread, std::uint64_t trial) {
    Random random(6, trial);
    const Points parents = poissonPoints(random, static_cast<double>(count) / 10, unitBox.grownBy(0.2));
    Points points;
    for (const Point point : offspringOf(random, parents, 10, Scatter::Gaussian, spread))
        if (window.contains(point * 100))
            points.push_back(point * 100);
    return points;
}

bool holdsAll(const Window& window, const Points& points) {
    return std::ranges::all_of(points, [&](Point point) { return window.contains(point); });
}

/// Of 200 patterns, how many are taken for that shape.
template <class Make>
int timesTakenFor(PlotShape shape, Make make) {
    int times = 0;
    for (std::uint64_t trial = 0; trial < 200; ++trial)
        times += likelyShape(make(trial)) == shape ? 1 : 0;
    return times;
}

int timesTakenFor(PlotShape shape, const Window& window, std::size_t count) {
    return timesTakenFor(shape, [&](std::uint64_t trial) { return scatterIn(window, count, trial); });
}

} // namespace

class FoundOutlineTest : public QObject {
    Q_OBJECT

private slots:
    void theRimFollowsABayButKeepsEveryPlace() {
        const Points places{{0, 0}, {0, 10}, {6, 4}, {11, 10}, {12, 0}};
        QCOMPARE(rimOf(places, 12), (std::vector<std::uint32_t>{0, 4, 3, 1}));
        // The longest edge gives way. The inner place is then on the rim, so the other long edges stay.
        QCOMPARE(rimOf(places, 1), (std::vector<std::uint32_t>{0, 2, 4, 3, 1}));
        QVERIFY(rimOf(Points{{0, 0}, {1, 1}, {2, 2}}, 1).empty());
    }

    void theOutlineHasTheAreaAndTheCornersOfThePlot() {
        for (const auto& [window, corners] :
             {std::pair(&square, 0U), {&disc, 0U}, {&turned, 0U}, {&ell, 1U}, {&steps, 2U}}) {
            double area = 0;
            int right = 0;
            for (std::uint64_t trial = 0; trial < 50; ++trial) {
                const Points points = scatterIn(*window, 1000, trial);
                const Window outline = foundOutline(points);
                QVERIFY(outline.origin() == Window::Origin::Found && holdsAll(outline, points));
                QVERIFY(!crossesItself(outline.outline().parts().front().outer));
                area += outline.area() / 50;
                right += innerCorners(outline) == corners ? 1 : 0;
            }
            VERIFY_NEAR(area / window->area(), 1, 0.015);
            QVERIFY2(right >= 45, qPrintable(QString::number(right)));
        }
    }

    void aNotchedGridIsWidenedByTheFormula() {
        Points points;
        for (int x = 0; x <= 20; ++x)
            for (int y = 0; y <= 20; ++y)
                if (x <= 10 || y <= 10)
                    points.push_back({500'000.0 + x, 4'000'000.0 + y});
        const Window outline = foundOutline(points);
        QCOMPARE(innerCorners(outline), 1U);
        QVERIFY(holdsAll(outline, points) && !outline.contains({500'013, 4'000'013}));
        // The rim cuts the inner corner short, so the ring has about the L's area of 300 and its 80 of edge.
        const auto corners = static_cast<double>(outline.outline().edges().size());
        VERIFY_NEAR(500'000 - outline.bounds().low.x, 300 * corners / ((341 - corners) * 80), 0.005);
    }

    void withoutANotchItIsTheEstimatedWindowOfTheDistinctPlaces() {
        const Points points = scatterIn(disc, 60, 0);
        Points stacked = points;
        stacked.insert(stacked.end(), points.rbegin(), points.rend());
        VERIFY_NEAR(foundOutline(stacked).area(), Window::estimated(points).area(), 1e-9);
    }

    void tooFewPointsAreRefused() {
        for (const Points& points : {Points{{1, 1}}, Points{{0, 0}, {1, 1}, {2, 2}}, ringOf(unitBox)}) {
            QVERIFY(refusal([&] { foundOutline(points); }) != "(accepted)");
            QVERIFY(likelyShape(points) == PlotShape::Rectangle);
        }
    }

    void shapesAreSeldomMistaken() {
        QVERIFY(timesTakenFor(PlotShape::Rectangle, square, 30) >= 185);
        QVERIFY(timesTakenFor(PlotShape::Rectangle, square, 200) >= 194);
        QVERIFY(timesTakenFor(PlotShape::Circle, disc, 30) >= 90);
        QVERIFY(timesTakenFor(PlotShape::Circle, disc, 80) >= 190);
        QVERIFY(timesTakenFor(PlotShape::Outline, ell, 200) >= 190);
        QVERIFY(timesTakenFor(PlotShape::Outline, turned, 80) >= 190);
    }

    void clumpsAreSeldomTakenForTheEdgeButDoNotHideALargeNotch() {
        const auto clumped = [](const Window& window, std::size_t count) {
            return [&window, count](std::uint64_t trial) { return clumpsIn(window, count, 0.05, trial); };
        };
        QVERIFY(timesTakenFor(PlotShape::Rectangle, clumped(square, 200)) >= 175);
        QVERIFY(timesTakenFor(PlotShape::Outline, clumped(ell, 1300)) >= 190);
    }

    void roundLimitsAreFoundAndOthersAreNotInflated() {
        const Window odd = Window::rectangle({{3.71, 12.93}, {87.37, 71.19}});
        int squares = 0;
        int discs = 0;
        double oddArea = 0;
        for (std::uint64_t trial = 0; trial < 100; ++trial) {
            const Points inDisc = scatterIn(disc, 80, trial);
            const Points inOdd = scatterIn(odd, 80, trial);
            const Window circle = windowAround(inDisc, PlotShape::Circle);
            const Window rectangle = windowAround(inOdd, PlotShape::Rectangle);
            QVERIFY(holdsAll(circle, inDisc) && holdsAll(rectangle, inOdd));
            discs += circle.givenCentre() == Point{} && circle.radius() == 15 ? 1 : 0;
            squares +=
                windowAround(scatterIn(square, 200, trial), PlotShape::Rectangle).bounds() == square.bounds()
                    ? 1
                    : 0;
            oddArea += rectangle.area() / 100;
        }
        QVERIFY2(squares >= 85 && discs >= 85, qPrintable(QString("%1 %2").arg(squares).arg(discs)));
        VERIFY_NEAR(oddArea / odd.area(), 1, 0.03);
    }
};

QTEST_APPLESS_MAIN(FoundOutlineTest)
#include "found_outline_test.moc"
