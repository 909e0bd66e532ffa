#include "engine/statistics/curves/curve_request.h"

#include "engine/errors.h"
#include "engine/functions/weighted_function.h"
#include "engine/habitat/habitat_model.h"

namespace sympatry {
namespace {

constexpr std::size_t mostDistances = 5000;

/// From here on, some pair may have no chance of being seen, so no weight can make up for it.
double distanceLimit(const Window& window, Correction correction) {
    if (correction == Correction::Isotropic)
        return window.radius();
    if (correction == Correction::Translation)
        return window.shorterSide();
    if (correction == Correction::Border)
        return window.shorterSide() / 2;
    return std::numeric_limits<double>::infinity();
}

} // namespace

std::vector<double> defaultDistances(const Window& window, std::optional<double> weightingBandwidth) {
    if (weightingBandwidth && *weightingBandwidth < window.mainSide() / 4)
        return evenDistances(*weightingBandwidth / 100, *weightingBandwidth, 100);
    return evenDistances(window.mainSide() / 400, window.mainSide() / 4, 100);
}

IntensityEstimator CurveRequest::intensityIn(const Window& window) const {
    return weightingHabitat ? weightingHabitat->estimator() : kernelEstimator(window, *weightingBandwidth);
}

void prepareWeights(Sampler& sampler, const Pattern& pattern, const Window& window,
                    const CurveRequest& request, NullKind null) {
    if (!request.isWeighted() || null != NullKind::ToroidalShift)
        return;
    const IntensityEstimator estimator = request.intensityIn(window);
    std::vector<double> intensities(pattern.size());
    for (std::size_t each = 0; each < pattern.classCount; ++each) {
        const auto label = static_cast<Label>(each);
        if (request.classes.from && label != request.classes.from && label != request.classes.to)
            continue;
        const SamplePoints points = sampler.observed({label}).from;
        const std::vector<double> own = estimator(points.places);
        for (std::size_t i = 0; i < own.size(); ++i)
            intensities[points.ids[i]] = own[i];
    }
    sampler.carryIntensities(std::move(intensities));
}

std::optional<std::string> whyNotCorrected(CurveKind function, Correction correction) {
    const CurveInfo& info = infoOf(function);
    if (info.basis == CurveBasis::Nearest && correction != Correction::Border &&
        correction != Correction::None)
        return "The " + std::string(idOf(correction)) + " correction weighs pairs of points, and " +
               std::string(info.id) + " counts none. Choose border or none.";
    if (info.basis == CurveBasis::Rings && correction == Correction::Border)
        return "The border correction does not suit the smoothing of " + std::string(info.id) +
               ". Choose isotropic, translation or none.";
    return std::nullopt;
}

CurveRequest completed(CurveRequest request, const Window& window) {
    window.requireArea();
    const Correction correction = request.correction.value_or(infoOf(request.function).usualCorrection());
    request.correction = correction;
    if (const auto reason = whyNotCorrected(request.function, correction))
        throw InputError(*reason);
    if (request.isWeighted() && !infoOf(request.function).canBeWeighted)
        throw InputError("Only K, L and g can be weighted by intensity. Choose one of them.");
    if (request.weightingBandwidth)
        requireBandwidth(window, *request.weightingBandwidth);
    auto& distances = request.distances;
    if (distances.empty())
        distances = defaultDistances(window, request.weightingBandwidth);
    if (distances.size() > mostDistances)
        throw InputError("A curve can have at most " + std::to_string(mostDistances) + " distances.");
    if (!(distances.front() >= 0) || !std::isfinite(distances.back()) ||
        std::ranges::adjacent_find(distances, std::greater_equal()) != distances.end())
        throw InputError("The distances must increase from one to the next, and none may be negative.");
    if (const double limit = distanceLimit(window, correction); distances.back() >= limit)
        throw InputError("In this window the " + std::string(idOf(correction)) +
                         " edge correction holds only for distances below " + messageNumber(limit) +
                         ", but the curve goes to " + messageNumber(distances.back()) +
                         ". Shorten the range; a quarter of the window's shorter side is usual.");
    if (request.halfWidth &&
        !(*request.halfWidth >= 1e-4 * distances.back() && *request.halfWidth <= window.radius()))
        throw InputError("The kernel's half-width must lie between " +
                         messageNumber(1e-4 * distances.back()) + " and " + messageNumber(window.radius()) +
                         " here. Leave it unset for the usual one.");
    return request;
}

std::optional<std::string> whyMeaningless(CurveKind function, bool oneClass, NullKind null) {
    if (infoOf(function).subject != CurveSubject::Places)
        return std::string(infoOf(function).id) +
               " is worked out for one class or pair at a time. Choose that, or another function.";
    if (function == CurveKind::D && oneClass)
        return "D is the difference between the K of two classes. Choose two different classes.";
    if ((function == CurveKind::D || (function == CurveKind::F && !oneClass)) &&
        null == NullKind::ToroidalShift)
        return "A toroidal shift keeps each class's own pattern, which is all that " +
               std::string(infoOf(function).id) +
               " describes. Choose another function or another null model.";
    if (function == CurveKind::F && !oneClass && null == NullKind::ColumnFixed)
        return "The F of a pair describes the second class alone, which this null model keeps in place. "
               "Choose "
               "another function or another null model.";
    return std::nullopt;
}

std::optional<std::string> whyNoCurve(const Pattern& pattern, const CurveRequest& request,
                                      const NullModel& null) {
    if (auto reason = whyMeaningless(request.function, request.classes.oneClass(), null.kind))
        return reason;
    if (request.function == CurveKind::D)
        for (const auto label : {request.classes.from, request.classes.to})
            if (auto reason = whyUntestable(pattern, {label}, {NullKind::Csr}))
                return reason;
    return whyUntestable(pattern, request.classes, null);
}

std::unique_ptr<CurveFunction> makeEstimator(const CurveRequest& request, const Window& window,
                                             const Sample& observed, double tolerance,
                                             const std::stop_token& stop) {
    const CurveInput input{window,
                           request.distances,
                           *request.correction,
                           observed.from.size(),
                           observed.to.size(),
                           request.classes.oneClass(),
                           tolerance,
                           stop,
                           request.halfWidth};
    std::unique_ptr<CurveFunction> plain = infoOf(request.function).make(input);
    if (!request.isWeighted())
        return plain;
    return std::make_unique<WeightedFunction>(std::move(plain), input, request.intensityIn(window));
}

} // namespace sympatry
