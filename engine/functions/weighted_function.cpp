#include "engine/functions/weighted_function.h"

#include <algorithm>
#include <numeric>

namespace sympatry {
namespace {

std::vector<double> weightsFrom(std::vector<double> intensities) {
    for (double& value : intensities)
        value = 1 / value;
    const double mean = std::accumulate(intensities.begin(), intensities.end(), 0.0) /
                        static_cast<double>(intensities.size());
    for (double& value : intensities)
        value /= mean;
    return intensities;
}

} // namespace

std::vector<double> WeightedFunction::weightsOf(SamplePoints points,
                                                std::span<const double> intensities) const {
    if (intensities.empty())
        return weightsFrom(m_intensity(points.places));
    std::vector<double> own(points.size());
    std::ranges::transform(points.ids, own.begin(), [&](std::uint32_t id) { return intensities[id]; });
    return weightsFrom(std::move(own));
}

void WeightedFunction::evaluate(const Sample& sample, std::span<double> values,
                                const std::stop_token& stop) const {

    const std::vector<double> targets = weightsOf(sample.to, sample.intensities);
    std::vector<double> centres = m_oneClass ? targets : weightsOf(sample.from, sample.intensities);
    // For one class the plain estimator divides by n(n − 1), and this one by n².
    if (m_oneClass)
        for (double& weight : centres)
            weight *= 1 - 1 / static_cast<double>(centres.size());
    const PairTotals totals =
        plain().counter().count(sample.from.places, sample.to.places, m_oneClass, stop, {centres, targets});
    plain().finish({&totals, 1}, values);
}

IntensityEstimator kernelEstimator(const Window& window, double bandwidth) {
    return [kernel = PointIntensity(window, bandwidth)](std::span<const Point> points) {
        return kernel.leavingOut(points);
    };
}

double largestWeightShare(std::span<const Point> points, const IntensityEstimator& intensity) {
    return std::ranges::max(weightsFrom(intensity(points))) / static_cast<double>(points.size());
}

} // namespace sympatry
