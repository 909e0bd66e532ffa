#pragma once

#include "engine/geometry/raster.h"
#include "engine/nulls/null_model.h"
#include "engine/processes/cluster_fit.h"

namespace sympatry {

/// Independent and uniform in the window.
std::unique_ptr<Placer> makeUniformPlacer(const PlacerInput& input);

/// The whole class moved by one uniform vector, wrapping in the rectangle.
std::unique_ptr<Placer> makeToroidalPlacer(const PlacerInput& input);

/// Independent, following the class's kernel intensity or its fitted log-linear trend.
std::unique_ptr<Placer> makeKernelPlacer(const PlacerInput& input);
std::unique_ptr<Placer> makeTrendPlacer(const PlacerInput& input);

/// From a cluster process fitted to the class, or from a given one, which a density may thin. A
/// class that is scattered for want of a fit has no parameters.
std::unique_ptr<Placer> makeThomasPlacer(const PlacerInput& input);
std::unique_ptr<Placer> makeMaternPlacer(const PlacerInput& input);
std::unique_ptr<Placer> makeClusterPlacer(const ClusterProcess& process, const Window& window,
                                          std::size_t count, std::optional<Raster> density = {});

/// Following the null model's habitat: independently, or in fitted clusters.
std::unique_ptr<Placer> makeHabitatPlacer(const PlacerInput& input);
std::unique_ptr<Placer> makeHabitatThomasPlacer(const PlacerInput& input);

/// Proposes points until `count` of them have fallen in the window.
template <class Propose>
std::vector<Point> pointsInWindow(const Window& window, std::size_t count, Propose propose) {
    std::vector<Point> points;
    while (points.size() < count)
        if (const Point point = propose(); window.contains(point))
            points.push_back(point);
    return points;
}

} // namespace sympatry
