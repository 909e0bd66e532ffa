#include "engine/geometry/circle_cover.h"
#include "engine/geometry/shift_overlap.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

using namespace sympatry;
using namespace sympatry::testing;

namespace {

double haversine(Point a, Point b) {
    constexpr double radian = std::numbers::pi / 180;
    const double h =
        std::pow(std::sin((b.y - a.y) * radian / 2), 2) +
        std::cos(a.y * radian) * std::cos(b.y * radian) * std::pow(std::sin((b.x - a.x) * radian / 2), 2);
    return 2 * earthRadius * std::asin(std::sqrt(h));
}

Window cog(Point origin) {
    Ring ring;
    for (int i = 0; i < 120; ++i) {
        const double angle = 2 * std::numbers::pi * i / 120;
        ring.push_back(origin + Point{5, 5} +
                       Point{std::cos(angle), std::sin(angle)} * (i % 2 == 0 ? 5 : 3.5));
    }
    return Window::polygon(Region({{ring}}));
}

} // namespace

class GeometryTest : public QObject {
    Q_OBJECT

private slots:
    void regionHasHolesAndPartsAndOwnsItsBoundary() {
        const Window window = awkwardWindow();
        VERIFY_NEAR(window.area(), 40 + 27 - 3.5 + 5.5, 1e-12);
        for (const Point inside : {Point{0.5, 0.5}, {8, 8}, {0, 0}, {7, 4.5}, {2, 1}, {4, 10}})
            QVERIFY(window.contains(inside));
        for (const Point outside : {Point{2, 2}, {5, 7}, {7, 4.5001}, {-1e-9, 3}, {9.5, 10}})
            QVERIFY(!window.contains(outside));
        VERIFY_NEAR(window.distanceToEdge({3.5, 1}), 0.5, 1e-12);
    }

    void emptyWindowsAreRefused() {
        VERIFY_CONTAINS(refusal([] { Window::rectangle({{0, 0}, {0, 5}}); }), "empty");
        VERIFY_CONTAINS(refusal([] { Window::polygon(Region({{{{0, 0}, {1, 1}, {2, 2}}}})); }), "empty");
    }

    void circleSharesMatchNumericalIntegration() {
        for (const Point origin : {Point{}, Point{431000, 3679000}}) {
            for (const Window& window :
                 {awkwardWindow(origin), cog(origin), Window::rectangle({origin, origin + Point{10, 6}})}) {
                Random random(1, 0);
                std::vector<Point> centres;
                for (const Segment& edge : std::span(window.outline().edges()).first(4))
                    centres.insert(centres.end(), {edge.from, edge.from + (edge.to - edge.from) * 0.3,
                                                   window.uniformPoint(random), window.uniformPoint(random)});
                const std::vector<double> radii{0.01, 0.4, 0.9, 1.5, 2.2, 3, 3.7, 4.4, 5.2, 6.9};
                CircleCover cover(window, 7);
                for (const Point centre : centres) {
                    const std::vector<double> shares = sharesInside(cover, centre, radii);
                    for (std::size_t i = 0; i < radii.size(); ++i)
                        VERIFY_NEAR(shares[i], steppedShare(window, centre, radii[i], 20000), 6e-4);
                }
            }
        }
    }

    void overlapMatchesAFineGrid() {
        const Window window = awkwardWindow({431000, 3679000});
        const ShiftOverlap table(window, 5, {});
        for (const Point shift : {Point{0, 0}, {1.3, 0}, {-2.1, 0.7}, {0.4, -3.9}, {3, 3}}) {
            constexpr int cells = 700;
            int shared = 0;
            for (int row = 0; row < cells; ++row) {
                for (int column = 0; column < cells; ++column) {
                    const Point point = window.bounds().low + Point{column + 0.5, row + 0.5} * (10.0 / cells);
                    shared += window.contains(point) && window.contains(point - shift) ? 1 : 0;
                }
            }
            const double exact = overlapArea(window.outline(), shift);
            VERIFY_NEAR(exact, shared * 100.0 / (cells * cells), 0.12);
            VERIFY_NEAR(table.area(shift), exact, 1e-3 * window.area());
        }
        VERIFY_NEAR(overlapArea(unitSquare.outline(), {0.25, -0.5}), 0.375, 1e-14);
    }

    void projectedPointsKeepTheirGreatCircleDistances() {
        const std::vector<Point> places{{179.9, 60}, {-179.8, 60.1}, {170, 89.9},
                                        {-10, 89.8}, {100, -30},     {179.9, 60.00001}};
        const EqualAreaProjection projection(places);
        for (const Point a : places) {
            VERIFY_NEAR(haversine(projection.unproject(projection.project(a)), a), 0, 1e-6);
            for (const Point b : places) {
                const SpacePoint p = inSpace(projection.project(a), Surface::Sphere);
                const SpacePoint q = inSpace(projection.project(b), Surface::Sphere);
                VERIFY_NEAR(std::hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]),
                            chordLength(haversine(a, b), Surface::Sphere), 1e-6);
            }
        }
    }
};

QTEST_APPLESS_MAIN(GeometryTest)
#include "geometry_test.moc"
