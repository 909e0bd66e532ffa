#pragma once

#include "engine/functions/weighted_function.h"
#include "engine/geometry/window.h"

#include <stop_token>
#include <string>

namespace sympatry {

enum class ClusterKind { Thomas, Matern };

/// Poisson parents, each with a Poisson number of offspring around it.
struct ClusterProcess {
    ClusterKind kind = ClusterKind::Thomas;
    /// Parents per unit area, κ.
    double parentIntensity = 0;
    /// The offspring's standard deviation σ for Thomas, or the cluster radius for Matérn.
    double scale = 0;

    double k(double r) const;
};

enum class FitStatus { Converged, PoissonLimit, NotConverged };

struct ClusterFit {
    FitStatus status = FitStatus::NotConverged;
    /// Why the parameters mean nothing, unless it converged.
    std::string problem;
    ClusterProcess process;
    /// μ
    double offspringPerParent = 0;
    std::vector<double> distances;
    std::vector<double> observedK;
};

/// Fewer points than this are not fitted.
constexpr std::size_t fewestPointsToFit = 10;

/// By minimum contrast on the isotropic K. `name` is for messages.
ClusterFit fitClusterProcess(ClusterKind kind, std::span<const Point> points, const Window& window,
                             const std::string& name, const std::stop_token& stop = {});

/// The same, on a given estimate of K at increasing distances.
ClusterFit fitClusterProcess(ClusterKind kind, std::vector<double> distances, std::vector<double> observedK,
                             std::size_t points, double area);

/// On K weighted by an intensity, so that what that explains is not counted twice.
ClusterFit fitWeightedClusters(ClusterKind kind, std::span<const Point> points, const Window& window,
                               const IntensityEstimator& intensity, std::vector<double> distances,
                               const std::stop_token& stop);
/// The 513 distances of a fit.
std::vector<double> fitDistances(const Window& window,
                                 double longest = std::numeric_limits<double>::infinity());

/// Throws InputError for too few points.
void requireEnoughToFit(std::size_t points, const std::string& name);

} // namespace sympatry
