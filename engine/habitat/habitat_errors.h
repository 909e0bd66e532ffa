#pragma once

#include "engine/habitat/habitat_model.h"
#include "engine/processes/cluster_fit.h"

namespace sympatry {

/// A Thomas process on top of the fitted intensity.
ClusterFit clustersLeftBy(const HabitatFit& fit, std::span<const Point> points, const std::stop_token& stop);

/// Of the coefficients, the intercept first. Without clusters they are the inverse information J⁻¹. With them
/// they are Waagepetersen's (2007) J⁻¹ (J + ∬ z(u) z(v)ᵀ λ(u) λ(v) (g(u − v) − 1)) J⁻¹.
std::vector<double> standardErrors(const HabitatFit& fit, const std::optional<ClusterProcess>& clusters);

/// The points less the fitted intensity, for each unit of area, smoothed by a Gaussian kernel. NaN outside
/// the study area.
Raster residualMap(const HabitatFit& fit, std::span<const Point> points, double bandwidth);

} // namespace sympatry
