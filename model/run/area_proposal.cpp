#include "model/run/area_proposal.h"

#include "engine/patterns/screening.h"

#include <set>

namespace sympatry {
namespace {

/// It is 0 for the box of no points.
double areaOfBox(const Box& box) {
    return box.width() > 0 ? box.width() * box.height() : 0;
}

std::vector<std::vector<Point>> pointsByPlot(const DataSet& data) {
    std::vector<std::vector<Point>> plots(data.plots.bounds.size());
    for (std::size_t i = 0; i < data.pattern.size(); ++i)
        plots[data.plots.of(data.rows[i])].push_back(data.pattern.points[i]);
    return plots;
}

/// Whether every plot could have the limits of all together, as when each is measured from its own corner.
bool plotsShareLimits(const DataSet& data, const std::vector<std::vector<Point>>& plots) {
    // The box of a random scatter leaves room for about 4 more points, and hardly ever for so many as this.
    constexpr double mostMissing = 20;
    bool isAnyFilled = false;
    for (std::size_t plot = 0; plot < plots.size(); ++plot) {
        const double share = areaOfBox(data.plots.bounds[plot]) / areaOfBox(data.bounds);
        if (plots[plot].size() < 5 || !(share > 0))
            continue;
        const bool fills =
            share >= 0.9 || -std::log(share) * static_cast<double>(plots[plot].size()) <= mostMissing;
        // A few clumps leave ground empty that was searched. A window drawn round them would hide the
        // clumping.
        if (!fills && !isClumped(plots[plot], Window::rectangle(data.plots.bounds[plot])))
            return false;
        isAnyFilled = isAnyFilled || fills;
    }
    return isAnyFilled;
}

AreaProposal proposalForEachPlot(const DataSet& data, const std::vector<std::vector<Point>>& plots,
                                 std::optional<PlotShape> shape) {
    PlotWindows windows;
    std::set<PlotShape> shapes;
    std::vector<double> areas;
    std::vector<std::size_t> flat;
    for (std::size_t plot = 0; plot < plots.size(); ++plot) {
        if (!(areaOfBox(data.plots.bounds[plot]) > 0)) {
            flat.push_back(plot);
            continue;
        }
        PlotShape own = shape ? *shape : likelyShape(plots[plot]);
        if (own == PlotShape::Outline && !outlineIfAny(plots[plot]))
            own = PlotShape::Rectangle;
        auto window = std::make_shared<const Window>(windowAround(plots[plot], own));
        shapes.insert(own);
        areas.push_back(window->area());
        windows[data.plots.names[static_cast<qsizetype>(plot)]] = std::move(window);
    }
    if (areas.empty())
        return {shape.value_or(PlotShape::Rectangle)};
    // A plot whose points span no area is given about the size of the others.
    std::ranges::sort(areas);
    const double margin = std::sqrt(areas[areas.size() / 2]) / 2;
    for (const std::size_t plot : flat) {
        const Box box = plots[plot].empty() ? Box{data.bounds.low, data.bounds.low} : data.plots.bounds[plot];
        windows[data.plots.names[static_cast<qsizetype>(plot)]] =
            std::make_shared<const Window>(Window::rectangle(box.grownBy(margin)));
    }
    if (!shape && shapes.size() == 1)
        shape = *shapes.begin();
    return {.shape = shape, .plotWindows = std::make_shared<const PlotWindows>(std::move(windows))};
}

} // namespace

void AreaProposal::applyTo(ScopeSettings& scope) const {
    scope.window = window;
    scope.plotWindows = plotWindows;
}

AreaProposal proposeArea(const DataSet& data, std::optional<PlotShape> shape) {
    if (!data.plots.isEmpty()) {
        if (const auto plots = pointsByPlot(data); !plotsShareLimits(data, plots))
            return proposalForEachPlot(data, plots, shape);
    }
    if (!(areaOfBox(data.bounds) > 0) && shape.value_or(PlotShape::Rectangle) == PlotShape::Rectangle)
        return {PlotShape::Rectangle};
    const std::vector<Point>& points = data.pattern.points;
    const PlotShape chosen = shape ? *shape : likelyShape(points);
    return {chosen, std::make_shared<const Window>(windowAround(points, chosen))};
}

} // namespace sympatry
