#include "model/run/window_cautions.h"

#include "engine/geometry/found_outline.h"
#include "engine/geometry/raster.h"
#include "engine/patterns/screening.h"
#include "model/format.h"
#include "model/run/area_proposal.h"
#include "model/run/part_cautions.h"
#include "model/run/plots.h"

namespace sympatry {
namespace {

/// Below this share of an estimated window, the points may leave a notch in it.
constexpr double convexShare = 0.92;
/// Below this share of any window, the points leave much of it bare.
constexpr double patchyShare = 0.75;

/// The classes that are switched off also show where someone searched.
std::vector<Point> pointsSeenIn(const Scope& scope) {
    const DataSet& data = *scope.data;
    const qsizetype plot = data.plots.names.indexOf(scope.plotName);
    std::vector<Point> seen;
    for (std::size_t i = 0; i < data.pattern.size(); ++i)
        if ((plot < 0 || data.plots.of(data.rows[i]) == plot) &&
            scope.window->contains(data.pattern.points[i]))
            seen.push_back(data.pattern.points[i]);
    return seen;
}

/// Gives one plot a window of its own, and leaves the others theirs.
void setWindowOfPlot(ScopeSettings& scope, const QStringList& plots, const QString& plot,
                     const std::shared_ptr<const Window>& window) {
    PlotWindows windows;
    if (scope.plotWindows)
        windows = *scope.plotWindows;
    else
        for (const QString& name : plots)
            windows[name] = scope.window;
    windows[plot] = window;
    scope.window = nullptr;
    scope.plotWindows = std::make_shared<const PlotWindows>(std::move(windows));
}

std::vector<FollowUp> outlineRemedy(const Scope& scope, const std::optional<Window>& outline) {
    if (!outline)
        return {};
    FollowUp step{
        "Find the Outline", "Take the edge of the points, with its steps and notches, as the window", {}};
    const auto window = std::make_shared<const Window>(*outline);
    if (scope.plotName.isEmpty()) {
        step.change = [window](Settings& settings) { settings.scope.window = window; };
        return {step};
    }
    std::optional<AreaProposal> others;
    if (scope.windowIsGuessed)
        others = proposeArea(*scope.data);
    step.change = [window, others, plots = scope.data->plots.names,
                   plot = scope.plotName](Settings& settings) {
        if (others)
            others->applyTo(settings.scope);
        setWindowOfPlot(settings.scope, plots, plot, window);
    };
    return {step};
}

Cautions traceCautions(const Scope& scope, std::span<const Point> seen) {
    const std::optional<Window> outline = outlineIfAny(seen);
    // The outline is itself uncertain by the ground of a few points.
    if (!outline || scope.window->area() < outline->area() * (1.01 + 4 / static_cast<double>(seen.size())))
        return {tracedSquares,
                {"The window is traced from grid squares. It is the area searched only if the plot was laid "
                 "out in those very squares; otherwise use the found outline."}};
    Cautions found;
    found.add(raggedTrace,
              QString("The traced squares cover %1% more ground than the outline of the points. If nobody "
                      "searched it, the points will seem clustered even when they are random. Use the found "
                      "outline instead.")
                  .arg(significant(100 * (scope.window->area() / outline->area() - 1), 2)),
              outlineRemedy(scope, outline));
    return found;
}

Cautions coverCautions(const Scope& scope, std::span<const Point> seen) {
    const Window& window = *scope.window;
    const double share = occupiedShare(seen, window);
    const bool isEstimated = window.origin() == Window::Origin::Estimated;
    if (share >= patchyShare && !isEstimated)
        return {};
    const auto outline = window.origin() == Window::Origin::Found ? std::nullopt : outlineIfAny(seen);
    const QString cover =
        QString("The points cover only about %1% of the window. If the rest was not "
                "searched, they will seem more clustered than they are: set a closer window.")
            .arg(significant(std::max(100 * share, 1.0), 1));
    Cautions found;
    const bool isTooLarge = outline && isClearlyLarger(window.area(), *outline, seen);
    // A polygon that the user gave is the surveyed boundary, and its empty parts are a part of the pattern.
    const bool isSurveyed =
        window.origin() == Window::Origin::Given && window.shape() == Window::Shape::Polygon;
    if (isEstimated && outline && innerCorners(*outline) > 0 && (isTooLarge || share < convexShare))
        found.add(emptyGround,
                  "An estimated window is convex, and parts of this one are empty. If the plot has steps or "
                  "notches, use the found outline.",
                  outlineRemedy(scope, outline));
    else if (isTooLarge && share < patchyShare && !isSurveyed)
        found.add(emptyGround, cover, outlineRemedy(scope, outline));
    else if (share < patchyShare)
        found.add(patchyCover, cover);
    return found;
}

/// At most one warning, since all have the same remedy.
Cautions fitCautions(const Scope& scope) {
    const std::vector<Point> seen = pointsSeenIn(scope);
    const Window::Origin origin = scope.window->origin();
    if (origin == Window::Origin::Traced)
        return traceCautions(scope, seen);
    Cautions found;
    if (scope.windowIsGuessed && leavesCornersEmpty(seen))
        found.add(emptyGround,
                  "The corners of the bounding box are empty, as for a round, turned or stepped plot. If "
                  "nobody searched them, the points will seem clustered even when they are random. Set the "
                  "window, or use the found outline.",
                  outlineRemedy(scope, outlineIfAny(seen)));
    else if (origin == Window::Origin::Hull)
        found.add(hullTooTight,
                  "The convex hull is smaller than the area searched, so the points will seem more evenly "
                  "spaced than they are, above all when they are few. Use the found outline or the estimated "
                  "window instead.",
                  outlineRemedy(scope, outlineIfAny(seen)));
    else
        found = coverCautions(scope, seen);
    return found;
}

Cautions plotBoxCautions(const Scope& scope) {
    const AreaProposal area = proposeArea(*scope.data);
    std::vector<FollowUp> remedies;
    if (area.window || area.plotWindows)
        remedies.push_back({"Find the Windows",
                            "Give each plot the rectangle, circle or outline that its points fill",
                            [area](Settings& settings) { area.applyTo(settings.scope); }});
    const QString effect =
        area.shape == PlotShape::Rectangle
            ? "That makes plots of few points seem too evenly spaced."
            : "The points leave corners empty, as in round, turned or stepped plots, so they "
              "can seem clustered even when they are random.";
    Cautions found;
    found.add(plotBoxesStandIn,
              "No window is set, so each plot's bounding box stands in for it. " + effect +
                  " Set the area that was searched.",
              remedies);
    return found;
}

Cautions eachPlotCautions(const Scope& whole) {
    PartCautions parts;
    for (const PlotScope& plot : splitByPlot(whole))
        if (plot.scope->pattern.size() >= 2 && plot.scope->window->area() > 0)
            parts.add("plot " + plot.name(), fitCautions(*plot.scope));
    return parts.merged();
}

} // namespace

Cautions windowCautions(const Scope& scope) {
    if (scope.uncut)
        return windowCautions(*scope.uncut);
    if (scope.isPooled()) {
        Cautions ofPlots = scope.windowIsGuessed ? plotBoxCautions(scope) : eachPlotCautions(scope);
        return ofPlots += {distortedMap, scope.data->frame.distortionWarning(scope.pattern.points)};
    }
    Cautions found = scope.window->area() > 0 ? fitCautions(scope) : Cautions();
    if (scope.windowIsGuessed)
        found.add(boxStandsIn, "No window is set, so the points' bounding box stands in for it. Set the area "
                               "that was searched if it differs.");
    return found += {distortedMap, scope.data->frame.distortionWarning(scope.pattern.points)};
}

} // namespace sympatry
