#include "engine/processes/cluster_fit.h"

#include "engine/errors.h"
#include "engine/functions/estimators.h"

#include <boost/math/tools/minima.hpp>

#include <numbers>

namespace sympatry {
namespace {

constexpr double pi = std::numbers::pi;

/// The chance that two offspring of one parent are within r of each other.
double siblingShare(ClusterKind kind, double r, double scale) {
    const double z = r / (2 * scale);
    if (kind == ClusterKind::Thomas)
        return -std::expm1(-z * z);
    if (z >= 1)
        return 1;
    // The distribution of the distance between two uniform points of a disc.
    const double root = std::sqrt(1 - z * z);
    return std::max(0.0, 2 / pi * (4 * z * z * std::acos(z) + std::asin(z) - z * root * (1 + 2 * z * z)));
}

struct Minimum {
    double at;
    double value;
    bool atLowEnd;
    bool atHighEnd;
};

/// Of a function of a positive number: the best of a logarithmic grid, refined by Brent's method.
template <class Function>
Minimum minimise(Function function, double low, double high, int steps) {
    const double step = std::log(high / low) / steps;
    const auto atStep = [&](double position) { return function(low * std::exp(position * step)); };
    std::vector<double> grid;
    for (int i = 0; i <= steps; ++i)
        grid.push_back(atStep(i));
    const auto best = static_cast<double>(std::ranges::min_element(grid) - grid.begin());
    const auto [position, value] = boost::math::tools::brent_find_minima(
        atStep, std::max(best - 1, 0.0), std::min<double>(best + 1, steps), 26);
    return {low * std::exp(position * step), value, position<0.5, position> steps - 0.5};
}

double fourthRoot(double value) {
    return std::sqrt(std::sqrt(value));
}

} // namespace

double ClusterProcess::k(double r) const {
    return pi * r * r + siblingShare(kind, r, scale) / parentIntensity;
}

void requireEnoughToFit(std::size_t points, const std::string& name) {
    if (points < fewestPointsToFit)
        throw InputError("A model cannot be fitted to " + name + ": it needs at least " +
                         std::to_string(fewestPointsToFit) + " points, not " + std::to_string(points) +
                         ". Choose a larger class, or leave this one out.");
}

ClusterFit fitClusterProcess(ClusterKind kind, std::vector<double> distances, std::vector<double> observedK,
                             std::size_t points, double area) {
    const double intensity = static_cast<double>(points) / area;
    const double reach = distances.back();
    std::vector<double> target(observedK.size());
    std::ranges::transform(observedK, target.begin(), fourthRoot);

    const auto bestParents = [&](double scale) {
        std::vector<double> shares(distances.size());
        std::ranges::transform(distances, shares.begin(),
                               [&](double r) { return siblingShare(kind, r, scale); });
        const auto contrast = [&](double parents) {
            double sum = 0;
            for (std::size_t i = 0; i < distances.size(); ++i) {
                const double gap =
                    fourthRoot(pi * distances[i] * distances[i] + shares[i] / parents) - target[i];
                sum += gap * gap;
            }
            return sum;
        };
        // From a tenth of a parent in the window to a thousand parents for each point.
        return minimise(contrast, 0.1 / area, 1000 * intensity, 30);
    };
    const Minimum scale =
        minimise([&](double value) { return bestParents(value).value; }, reach / 2000, 8 * reach, 50);
    const Minimum parents = bestParents(scale.at);

    ClusterFit fit{FitStatus::Converged,         {},
                   {kind, parents.at, scale.at}, intensity / parents.at,
                   std::move(distances),         std::move(observedK)};
    // At this few offspring, or this little excess, the pattern cannot be told from a Poisson one.
    if (fit.offspringPerParent < 0.01 ||
        (scale.atHighEnd && fit.process.k(reach) < 1.005 * pi * reach * reach)) {
        fit.status = FitStatus::PoissonLimit;
        fit.problem = "it runs to the Poisson limit, since the points show no clustering to fit";
    } else if (scale.atLowEnd) {
        fit.status = FitStatus::NotConverged;
        fit.problem = "it does not converge: the clusters shrink to single spots, as when points coincide";
    } else if (scale.atHighEnd || parents.atLowEnd) {
        fit.status = FitStatus::NotConverged;
        fit.problem = "it does not converge: the clusters outgrow the window, as when there is a trend";
    }
    return fit;
}

ClusterFit fitClusterProcess(ClusterKind kind, std::span<const Point> points, const Window& window,
                             const std::string& name, const std::stop_token& stop) {
    requireEnoughToFit(points.size(), name);
    window.requireArea();
    std::vector<double> distances = fitDistances(window);
    std::vector<double> observed(distances.size());
    makeK({window, distances, Correction::Isotropic, points.size(), points.size(), true,
           relativeTolerance * Box::around(points).largestCoordinate(), stop})
        ->evaluate({{points}, {points}}, observed, stop);
    return fitClusterProcess(kind, std::move(distances), std::move(observed), points.size(), window.area());
}

std::vector<double> fitDistances(const Window& window, double longest) {
    return evenDistances(0, std::min(longest, window.mainSide() / 4), 513);
}

ClusterFit fitWeightedClusters(ClusterKind kind, std::span<const Point> points, const Window& window,
                               const IntensityEstimator& intensity, std::vector<double> distances,
                               const std::stop_token& stop) {
    const CurveInput input{window,
                           distances,
                           Correction::Isotropic,
                           points.size(),
                           points.size(),
                           true,
                           relativeTolerance * window.bounds().largestCoordinate(),
                           stop};
    std::vector<double> k(distances.size());
    WeightedFunction(makeK(input), input, intensity).evaluate({{points}, {points}}, k, stop);
    return fitClusterProcess(kind, std::move(distances), std::move(k), points.size(), window.area());
}

} // namespace sympatry
