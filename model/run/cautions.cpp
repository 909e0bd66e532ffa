#include "model/run/cautions.h"

#include "engine/geometry/raster.h"
#include "engine/patterns/screening.h"
#include "model/format.h"
#include "model/settings/common_settings.h"

#include <cmath>

namespace sympatry {
namespace {

FollowUp estimateWindow(std::span<const Point> points) {
    return {"Estimate the Window",
            "Use the hull of the points, enlarged by as much as it is likely to have missed",
            [window = std::make_shared<const Window>(Window::estimated(points))](Settings& settings) {
                settings.scope.window = window;
            }};
}

Cautions roundingCautions(const Scope& scope, std::optional<Label> tested) {
    const auto step = coarseRounding(scope.pointsOf(tested), *scope.window);
    if (!step)
        return {};
    return {{QString("The coordinates seem rounded to %1, and simulated points are not. That alone can make "
                     "the test reject at short distances. Unless the points were planted on a grid, jitter "
                     "them within the rounding.")
                 .arg(withUnit(significant(*step), scope.data->frame.unit))},
            {{.text = "Jitter Within the Rounding",
              .tip = "Move each point at random, by up to half a step in x and in y",
              .reread = [step = rounded(*step, 6)](ColumnChoice& columns) { columns.roundedTo = step; }}}};
}

} // namespace

Cautions windowCautions(const Scope& scope) {
    const Window& window = *scope.window;
    Cautions found;
    if (window.area() > 0) {
        // The classes that are left out also show where someone searched.
        std::vector<Point> seen;
        std::ranges::copy_if(scope.data->pattern.points, std::back_inserter(seen),
                             [&](Point point) { return window.contains(point); });
        const bool canEstimate = seen.size() > 2 * window.outline().edges().size();
        if (scope.windowIsGuessed && leavesCornersEmpty(seen)) {
            found.warnings << "The corners of the bounding box are empty, as for a round or turned plot. If "
                              "nobody searched them, the points will seem clustered even when they are "
                              "random. Set, estimate or trace the window.";
            found.remedies.push_back(estimateWindow(seen));
        } else if (window.origin() == Window::Origin::Hull) {
            found.warnings
                << "The convex hull is smaller than the area searched, so the points will seem more evenly "
                   "spaced than they are, above all when they are few. Use the estimated window instead.";
            if (canEstimate)
                found.remedies.push_back(estimateWindow(seen));
        }
        const double share = occupiedShare(seen, window);
        if (window.origin() == Window::Origin::Estimated && share < 0.92)
            found.warnings << "An estimated window is convex, and parts of this one are empty. If the plot "
                              "has notches or gaps, set a window that is traced from grid squares.";
        else if (share < 0.75)
            found.warnings
                << QString("The points cover only about %1% of the window. If the rest was not searched, "
                           "they will seem more clustered than they are: set a closer window.")
                       .arg(significant(std::max(100 * share, 1.0), 1));
    }
    if (scope.windowIsGuessed)
        found.warnings << "No window is set, so the points' bounding box stands in for it. Set the area that "
                          "was searched if it differs.";
    found.warnings << scope.data->frame.distortionWarning(scope.pattern.points);
    return found;
}

Cautions dataCautions(const Scope& scope) {
    Cautions found{scope.warnings};
    const QString& count = scope.data->columns.count;
    if (!count.isEmpty() && std::ranges::adjacent_find(scope.rows) != scope.rows.end()) {
        found.warnings << QString("Column %1 makes several individuals of a row, and the test takes each as "
                                  "independent. If the individuals of a row came together, as a flock or a "
                                  "clump, p is far too small: use one point a row.")
                              .arg(inQuotes(count));
        found.remedies.push_back({.text = "One Point a Row",
                                  .tip = "Ignore the count column",
                                  .reread = [](ColumnChoice& columns) { columns.count.clear(); }});
    }
    return found;
}

QString nullCaveat(NullKind null, Weighting weighting) {
    if (weighting == Weighting::Kernel)
        return "Weighting allows only for density that varies over more than the bandwidth. The test is "
               "approximate, and can reject two or three times as often as its level says.";
    return toQString(infoOf(null).caveat);
}

Cautions distanceCautions(const Scope& scope, NullKind null, std::optional<Label> tested,
                          Weighting weighting) {
    Cautions found;
    if (infoOf(null).movesPoints() && scope.window->area() > 0)
        found = roundingCautions(scope, tested);
    found += windowCautions(scope);
    found += dataCautions(scope);
    if (const QString caveat = nullCaveat(null, weighting); !caveat.isEmpty())
        found.warnings << caveat + " A count of false alarms gives a calibrated p.";
    return found;
}

OwnClumping::OwnClumping(const Scope& scope, NullKind null, std::optional<ClassPair> pair)
    : m_null(null), m_canShift(scope.window->shape() == Window::Shape::Rectangle) {
    const bool ignoresPatches = null == NullKind::Csr || null == NullKind::Antecedent;
    if (pair && pair->oneClass()) {
        m_isPatchyAlone = ignoresPatches && isClumped(scope.pointsOf(pair->from), *scope.window);
        return;
    }
    // These have clumps of their own. A fitted density keeps broad patches, but not the clumps within them.
    if (null == NullKind::Thomas || null == NullKind::Matern)
        return;
    std::vector<std::vector<Point>> classes(scope.pattern.classCount);
    for (std::size_t i = 0; i < scope.pattern.size(); ++i)
        if (const Label label = scope.pattern.labels[i]; !pair || label == pair->from || label == pair->to)
            classes[label].push_back(scope.pattern.points[i]);
    for (qsizetype label = 0; label < scope.classNames.size(); ++label)
        if (classes[label].size() >= 10 && isClumped(classes[label], *scope.window))
            m_classes << scope.classNames[label];
}

QString OwnClumping::remarkOn(const Focus& pair) const {
    if (m_isPatchyAlone)
        return " Uneven density could explain this by itself.";
    QStringList clumped{pair.from, pair.to};
    clumped.removeIf([this](const QString& name) { return !m_classes.contains(name); });
    if (clumped.isEmpty() || !pair.isPair() || m_null == NullKind::ToroidalShift)
        return {};
    return QString(" The clumping of %1 could explain this by itself.").arg(listed(clumped));
}

Cautions OwnClumping::cautions() const {
    if (m_isPatchyAlone)
        return {{"This null model takes the density as even. Points that are merely commoner in some parts, "
                 "on better ground say, give the same result as points that attract each other. Weighting by "
                 "intensity helps to tell the two apart."}};
    if (m_classes.isEmpty())
        return {};
    if (m_null == NullKind::ToroidalShift)
        return {
            {"With broad clumps, the toroidal shift can reject about twice as often as its level says, so be "
             "wary of a p near the level. Habitat that the classes share also looks like attraction."}};
    Cautions found{{QString("%1 clumped or patchy. This null model breaks up clumps, so this alone can give "
                            "a small p between classes that never affect each other. A toroidal shift, in a "
                            "rectangle, allows for it; a count of false alarms shows how much it matters.")
                        .arg(listed(m_classes, 6) + (m_classes.size() == 1 ? " is" : " are"))}};
    if (m_canShift)
        found.remedies.push_back({"Allow for Clumping",
                                  "Use the toroidal shift, which keeps each class's own pattern",
                                  [](Settings& settings) { settings.null.kind = NullKind::ToroidalShift; }});
    return found;
}

std::optional<std::size_t> simulationsForDiscovery(std::size_t tests, std::size_t simulations, Tail tail,
                                                   double alpha) {
    const double sides = tail == Tail::TwoSided ? 2 : 1;
    const auto needed =
        static_cast<std::size_t>(std::ceil(sides * static_cast<double>(tests) / alpha - 1e-6)) - 1;
    return tests > 0 && simulations < needed ? std::optional(needed) : std::nullopt;
}

Cautions tooFewForDiscovery(std::size_t tests, std::size_t needed, const Option<std::uint64_t>& option) {
    Cautions found{{QString("Among %1, even the smallest p that these simulations can give would not pass "
                            "the false-discovery adjustment alone. That takes %2.")
                        .arg(counted(tests, "test"), counted(needed, "simulation"))}};
    if (needed <= mostSimulations)
        found.remedies.push_back({"Run " + countText(needed) + " Simulations",
                                  "Enough for one strong result to pass the adjustment",
                                  [&option, needed](Settings& settings) { settings.set(option, needed); }});
    return found;
}

} // namespace sympatry
