#pragma once

#include "engine/functions/curve_function.h"
#include "engine/functions/point_intensity.h"

#include <functional>

namespace sympatry {

/// The intensity of some points, at each of them.
using IntensityEstimator = std::function<std::vector<double>(std::span<const Point>)>;

IntensityEstimator kernelEstimator(const Window& window, double bandwidth);

/// K, L or g with each point weighted by 1 over the intensity of its class there:
///
/// K(r) = A Σ e_ij [d_ij ≤ r] / (λ_i λ_j) / (Σ 1/λ_i · Σ 1/λ_j) (Baddeley et al. 2000; spatstat's Kinhom with
/// normpower = 2). λ is estimated afresh from each sample that does not bring its own.
class WeightedFunction : public CurveFunction {
public:
    /// `plain` must be a PairFunction of one pass.
    WeightedFunction(std::unique_ptr<CurveFunction> plain, const CurveInput& input,
                     IntensityEstimator intensity)
        : m_plain(std::move(plain)), m_intensity(std::move(intensity)), m_oneClass(input.oneClass) {}

    void evaluate(const Sample& sample, std::span<double> values, const std::stop_token& stop) const override;

    const PairFunction& plain() const { return static_cast<const PairFunction&>(*m_plain); }
    /// With a mean of 1.
    std::vector<double> weightsOf(SamplePoints points, std::span<const double> intensities) const;

private:
    std::unique_ptr<CurveFunction> m_plain;
    IntensityEstimator m_intensity;
    bool m_oneClass;
};

/// The share of its class's weight that the most isolated point holds.
double largestWeightShare(std::span<const Point> points, const IntensityEstimator& intensity);

} // namespace sympatry
