// The area that is proposed for a data set, and the warnings about a window with their remedies.
#include "engine/geometry/found_outline.h"
#include "engine/geometry/traced_window.h"
#include "engine/random.h"
#include "model/project/project.h"
#include "model/run/area_proposal.h"
#include "model/run/methods.h"
#include "model/run/window_cautions.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

using namespace sympatry;
using namespace sympatry::testing;

namespace {

const Window square = Window::rectangle({{0, 0}, {100, 100}});
const Window disc = Window::circle({50, 50}, 50);
const Window ell = Window::drawn({{0, 0}, {100, 0}, {100, 50}, {50, 50}, {50, 100}, {0, 100}});

/// One window makes one map, and several make plots named 0, 1 and so on.
std::shared_ptr<const DataSet> treesIn(const std::vector<Window>& plots, int each, const QString& more = {}) {
    Random random(8, 0);
    QString text = "x,y,plot\n";
    for (std::size_t plot = 0; plot < plots.size(); ++plot) {
        for (int i = 0; i < each; ++i) {
            const Point at = plots[plot].uniformPoint(random);
            text += QString("%1,%2,%3\n").arg(at.x, 0, 'f', 4).arg(at.y, 0, 'f', 4).arg(plot);
        }
    }
    return dataFrom((text + more).toUtf8(),
                    {.label = "", .lonLat = false, .plot = {plots.size() > 1 ? "plot" : ""}});
}

ScopeSettings within(Window window) {
    return {.window = std::make_shared<const Window>(std::move(window))};
}

/// Whether the warning is raised, and its remedy leaves nothing that could change the answer.
bool isRaisedAndMended(const Concern& concern, const std::shared_ptr<const DataSet>& data,
                       ScopeSettings scope) {
    Settings settings{std::move(scope)};
    const Cautions before = windowCautions(*makeScope(data, settings.scope));
    const Caution* caution = before.find(concern.id);
    if (!caution || caution->remedies.empty())
        return false;
    caution->remedies.front().change(settings);
    return windowCautions(*makeScope(data, settings.scope)).pressing().isEmpty();
}

} // namespace

class SearchedAreaTest : public QObject {
    Q_OBJECT

private slots:
    void eachWarningGoesWithItsRemedy() {
        const auto stepped = treesIn({ell}, 600);
        const auto round = treesIn({disc}, 600);
        QVERIFY(isRaisedAndMended(emptyGround, stepped, {}));
        QVERIFY(isRaisedAndMended(emptyGround, round, {}));
        QVERIFY(isRaisedAndMended(emptyGround, stepped, within(Window::estimated(stepped->pattern.points))));
        QVERIFY(isRaisedAndMended(emptyGround, round, within(Window::rectangle({{0, 0}, {300, 100}}))));
        QVERIFY(isRaisedAndMended(hullTooTight, round, within(Window::hull(round->pattern.points))));
        QVERIFY(isRaisedAndMended(raggedTrace, round, within(tracedWindow(round->pattern.points, 30))));
        const auto plots = treesIn({square, ell}, 300);
        QVERIFY(isRaisedAndMended(plotBoxesStandIn, plots, {}));
        QVERIFY(isRaisedAndMended(emptyGround, plots, {.onlyPlot = "1"}));
    }

    void theTrueWindowRaisesNothingThatPresses() {
        for (const Window& window : {square, disc, ell})
            QVERIFY(windowCautions(*makeScope(treesIn({window}, 600), within(window))).isEmpty());
        const auto stepped = treesIn({ell}, 600);
        const Cautions traced =
            windowCautions(*makeScope(stepped, within(tracedWindow(stepped->pattern.points, 25))));
        QVERIFY(traced.has(tracedSquares) && traced.pressing().isEmpty());
    }

    void theMethodsCiteAFoundOutline() {
        const auto data = treesIn({ell}, 200);
        Methods methods;
        methods.addWindow(*makeScope(data, within(foundOutline(data->pattern.points))));
        VERIFY_CONTAINS(methods.references().join(' '), "Duckham");
    }

    void aProjectRemembersThatItsOutlineWasFound() {
        const auto data = treesIn({ell}, 200);
        const Window outline = foundOutline(data->pattern.points);
        const Project opened = decodeProject(encodeProject({.state = {data, {within(outline)}}}));
        const Window& window = *opened.state.settings.scope.window;
        QVERIFY(window.origin() == Window::Origin::Found);
        QCOMPARE(window.area(), outline.area());
    }

    void plotsMeasuredFromTheirOwnCentresShareOneCircle() {
        const AreaProposal area = proposeArea(*treesIn(std::vector(12, Window::circle({0, 0}, 10)), 15));
        QVERIFY(area.shape == PlotShape::Circle && !area.plotWindows);
        QCOMPARE(area.window->radius(), 10.0);
    }

    void aClumpedPlotSharesTheLimitsOfTheOthers() {
        QString clumps;
        for (int i = 0; i < 60; ++i)
            clumps += QString("%1,%2,clumped\n")
                          .arg(20 + 30 * (i % 2) + 0.3 * (i % 7))
                          .arg(20 + 30 * (i % 2) + 0.2 * (i % 11));
        const AreaProposal area = proposeArea(*treesIn({square, square}, 300, clumps));
        QVERIFY(area.window && area.window->bounds() == square.bounds());
        QVERIFY(proposeArea(*treesIn({square, Window::rectangle({{0, 0}, {30, 30}})}, 300)).plotWindows);
    }

    void plotsThatLieApartEachGetTheirOwn() {
        const auto data = treesIn({square, Window::circle({500, 500}, 20)}, 300, "900,900,lone\n");
        const AreaProposal area = proposeArea(*data);
        QVERIFY(!area.shape && !area.window);
        QVERIFY(area.plotWindows->at("0")->bounds() == square.bounds());
        QCOMPARE(area.plotWindows->at("1")->radius(), 20.0);
        ScopeSettings scope;
        area.applyTo(scope);
        QCOMPARE(makeScope(data, scope)->pattern.size(), 601U);
    }

    void pointsOnALineGetNoArea() {
        const auto data = dataFrom("x,y\n1,5\n2,5\n7,5\n", {.lonLat = false});
        QVERIFY(!proposeArea(*data).window);
        VERIFY_CONTAINS(refusal([&] { proposeArea(*data, PlotShape::Circle); }), "one line");
    }
};

QTEST_MAIN(SearchedAreaTest)
#include "searched_area_test.moc"
