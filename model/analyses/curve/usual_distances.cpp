#include "model/analyses/curve/usual_distances.h"

#include "engine/geometry/distances.h"
#include "engine/round_step.h"
#include "engine/statistics/curves/curve_request.h"

#include <numbers>

namespace sympatry {
namespace {

/// Farther out, a curve tells of the ground more than of neighbours, and its cost grows as the square.
constexpr double mostNeighbours = 500;

/// All the classes count, so that the distances stay the same from one pair to the next.
double pointsInOneWindow(const Window& window, const DataSet& data, const ScopeSettings& scope) {
    const std::vector<Point>& points = data.pattern.points;
    if (!data.plots.isEmpty())
        return static_cast<double>(points.size()) / static_cast<double>(data.plots.names.size());
    if (!scope.clip)
        return static_cast<double>(points.size());
    return static_cast<double>(
        std::ranges::count_if(points, [&](Point point) { return window.contains(point); }));
}

} // namespace

std::vector<double> usualDistancesIn(const Window& window, const DataSet& data, const ScopeSettings& scope,
                                     std::optional<double> weightingBandwidth) {
    std::vector<double> usual = defaultDistances(window, weightingBandwidth);
    if (!scope.staysNearby)
        return usual;
    const double density = pointsInOneWindow(window, data, scope) / window.area();
    const double reach = std::sqrt(mostNeighbours / (std::numbers::pi * density));
    if (!(reach < usual.back()))
        return usual;
    const double step = roundStep(reach / 10);
    const double last = std::round(reach / step) * step;
    return last < usual.back() ? evenDistances(last / 100, last, 100) : usual;
}

} // namespace sympatry
