#pragma once

#include "engine/functions/curve_function.h"
#include "engine/functions/weighted_function.h"
#include "engine/nulls/sampler.h"

namespace sympatry {

struct CurveRequest {
    CurveKind function = CurveKind::L;
    ClassPair classes;
    /// Increasing. Empty for defaultDistances.
    std::vector<double> distances;
    /// Absent for the function's usual one.
    std::optional<Correction> correction;
    /// With this, points are weighted by their class's intensity, from a kernel of this standard deviation.
    std::optional<double> weightingBandwidth = {};
    /// For the functions of rings. Absent for kernelHalfWidth.
    std::optional<double> halfWidth = {};
    /// In place of the bandwidth: the intensity is fitted to these layers.
    std::shared_ptr<const HabitatModel> weightingHabitat = {};

    bool isWeighted() const { return weightingBandwidth || weightingHabitat; }
    /// For a weighted request.
    IntensityEstimator intensityIn(const Window& window) const;
};

/// 100 steps to a quarter of the window's shorter side.
/// A weighted function stops at its bandwidth, if that is less.
std::vector<double> defaultDistances(const Window& window, std::optional<double> weightingBandwidth = {});

/// Under a toroidal shift, a weighted function's classes take their intensities with them.
void prepareWeights(Sampler& sampler, const Pattern& pattern, const Window& window,
                    const CurveRequest& request, NullKind null);

/// Fills in the defaults. Throws InputError for distances or a correction that the function cannot take.
CurveRequest completed(CurveRequest request, const Window& window);

std::optional<std::string> whyNotCorrected(CurveKind function, Correction correction);
/// Why this function makes no sense for one class, or for two, under this null model, if it makes none.
std::optional<std::string> whyMeaningless(CurveKind function, bool oneClass, NullKind null);
/// Any reason, whyUntestable's included, that there is no such curve for these classes.
std::optional<std::string> whyNoCurve(const Pattern& pattern, const CurveRequest& request,
                                      const NullModel& null);

/// For a completed request. The window must outlive the estimator.
std::unique_ptr<CurveFunction> makeEstimator(const CurveRequest& request, const Window& window,
                                             const Sample& observed, double tolerance,
                                             const std::stop_token& stop);

} // namespace sympatry
