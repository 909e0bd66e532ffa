#include "model/run/window_cautions.h"

#include "engine/geometry/raster.h"
#include "engine/geometry/traced_window.h"
#include "engine/patterns/screening.h"
#include "model/format.h"

namespace sympatry {
namespace {

FollowUp estimateWindow(std::span<const Point> points) {
    return {"Estimate the Window",
            "Use the hull of the points, enlarged by as much as it is likely to have missed",
            [window = std::make_shared<const Window>(Window::estimated(points))](Settings& settings) {
                settings.scope.window = window;
            }};
}

FollowUp traceWindow(std::span<const Point> points) {
    return {"Trace the Window", "Use the grid squares that hold a point, as for a plot laid out in quadrats",
            [window = std::make_shared<const Window>(tracedWindow(points, usualTraceCell(points)))](
                Settings& settings) { settings.scope.window = window; }};
}

/// Below this share of an estimated window, the points leave a notch or a gap in it.
constexpr double convexShare = 0.92;

FollowUp closerWindow(std::span<const Point> points) {
    // A trace of few points is all ragged edge.
    const bool canTrace = points.size() >= 500;
    return canTrace && occupiedShare(points, Window::estimated(points)) < convexShare
               ? traceWindow(points)
               : estimateWindow(points);
}

Cautions emptyGroundCautions(const Scope& scope) {
    const Window& window = *scope.window;
    // The classes that are left out also show where someone searched.
    std::vector<Point> seen;
    std::ranges::copy_if(scope.data->pattern.points, std::back_inserter(seen),
                         [&](Point point) { return window.contains(point); });
    std::vector<FollowUp> steps;
    Cautions found;
    if (scope.windowIsGuessed && leavesCornersEmpty(seen)) {
        found.add(Gravity::Undermines,
                  "The corners of the bounding box are empty, as for a round, turned or stepped plot. If "
                  "nobody searched them, the points will seem clustered even when they are "
                  "random. Set, estimate or trace the window.",
                  {closerWindow(seen)});
    } else if (window.origin() == Window::Origin::Hull) {
        if (seen.size() > 2 * window.outline().edges().size())
            steps.push_back(estimateWindow(seen));
        found.add(Gravity::Undermines,
                  "The convex hull is smaller than the area searched, so the points will seem more evenly "
                  "spaced than they are, above all when they are few. Use the estimated window instead.",
                  std::exchange(steps, {}));
    }
    const double share = occupiedShare(seen, window);
    const bool hasNotch = window.origin() == Window::Origin::Estimated && share < convexShare;
    if (!hasNotch && share >= 0.75)
        return found;
    if (found.all().empty() && window.origin() != Window::Origin::Traced && seen.size() >= 500)
        steps.push_back(traceWindow(seen));
    if (hasNotch)
        found.add(Gravity::Undermines,
                  "An estimated window is convex, and parts of this one are empty. If the plot "
                  "has notches or gaps, set a window that is traced from grid squares.",
                  steps);
    else
        found.add(Gravity::Undermines,
                  QString("The points cover only about %1% of the window. If the rest was not searched, "
                          "they will seem more clustered than they are: set a closer window.")
                      .arg(significant(std::max(100 * share, 1.0), 1)),
                  steps);
    return found;
}

} // namespace

Cautions windowCautions(const Scope& scope) {
    if (scope.isPooled())
        return {
            Gravity::Undermines,
            scope.windowIsGuessed
                ? QStringList("No window is set, so each plot's bounding box stands in for it. That makes "
                              "plots of few points seem too evenly spaced. Set the area that was searched.")
                : QStringList()};
    Cautions found = scope.window->area() > 0 ? emptyGroundCautions(scope) : Cautions();
    if (scope.windowIsGuessed)
        found.add(Gravity::Weakens,
                  "No window is set, so the points' bounding box stands in for it. Set the area that "
                  "was searched if it differs.");
    return found += {Gravity::Weakens, scope.data->frame.distortionWarning(scope.pattern.points)};
}

} // namespace sympatry
