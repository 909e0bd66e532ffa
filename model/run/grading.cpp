#include "model/run/grading.h"

#include "engine/shared_work.h"
#include "engine/statistics/curves/pooled_curve.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/bandwidth_setting.h"
#include "model/run/plots.h"

#include <cmath>

namespace sympatry {
namespace {

/// Ten times as many as the level needs: 199 at 5%.
std::size_t simulationsForCheck(double alpha, std::size_t most) {
    return static_cast<std::size_t>(std::min(std::round(10 / alpha) - 1, static_cast<double>(most)));
}

NullKind nullWithWeights(const Scope& scope, bool isPair) {
    return isPair && canShift(scope) ? NullKind::ToroidalShift : NullKind::Heterogeneous;
}

bool restsOnOnePoint(const Scope& scope, const CurveRequest& request) {
    const IntensityEstimator intensity = request.intensityIn(*scope.window);
    const auto isLopsided = [&](std::optional<Label> label) {
        return largestWeightShare(scope.pointsOf(label), intensity) > mostTrustedShare;
    };
    return isLopsided(request.classes.from) ||
           (!request.classes.oneClass() && isLopsided(request.classes.to));
}

/// Null if its weights cannot be trusted. Throws InputError if it cannot be made.
std::unique_ptr<const SimulatedCurve> weightedCurve(const Scope& scope, const CurveRequest& request,
                                                    std::vector<PlotScope>& plots,
                                                    const std::stop_token& stop) {
    const NullModel null{.kind = nullWithWeights(scope, !request.classes.oneClass()),
                         .bandwidth = request.weightingBandwidth};
    if (!scope.isPooled()) {
        if (restsOnOnePoint(scope, request))
            return nullptr;
        return simulateCurve(scope.pattern, *scope.window, request, null, stop);
    }
    std::vector<PooledCurve::Part> parts;
    forEachPlot(scope, request.classes, [&](const PlotScope& plot) {
        if (restsOnOnePoint(*plot.scope, request))
            refuse("The weighted curve would rest on one point.");
        parts.push_back(
            {simulateCurve(plot.scope->pattern, *plot.scope->window, request, null, stop), plot.number});
        plots.push_back(plot);
    });
    return std::make_unique<const PooledCurve>(std::move(parts), PooledCurve::Parts::Dropped);
}

} // namespace

bool canShift(const Scope& scope) {
    const auto isRectangle = [](const auto& window) { return window->shape() == Window::Shape::Rectangle; };
    return isRectangle(scope.window) && std::ranges::all_of(scope.plotWindows, isRectangle);
}

QJsonValue gradeJson(std::optional<Grade> grade) {
    if (!grade)
        return {};
    switch (*grade) {
    case Grade::WithinClumping:
        return "within-clumping";
    case Grade::Unchecked:
        return "unchecked";
    case Grade::BeyondClumping:
        return "beyond-clumping";
    case Grade::HoldsWeighted:
        return "holds-weighted";
    case Grade::HoldsInPlace:
        return "holds-in-place";
    }
    return {};
}

Corner cornerFor(std::optional<Grade> grade) {
    if (!grade || grade == Grade::WithinClumping)
        return Corner::None;
    return *grade >= Grade::HoldsWeighted ? Corner::Filled : Corner::Open;
}

QString gradeKey(Grade best) {
    return QString("◹\u00a0shared ground could explain it; ◥\u00a0%1")
        .arg(best == Grade::HoldsInPlace ? "remains with either held in place"
                                         : "remains with weights for density");
}

Replicates simulateShared(const Simulation& simulation, std::uint64_t seed, std::size_t count,
                          const std::stop_token& stop) {
    simulation.storeTerms(stop);
    const std::size_t size = simulation.widestBatch();
    std::vector<std::shared_ptr<Batch>> batches((count + size - 1) / size);
    forEachShared(Parts::ofAtMost(batches.size(), 1), [&](std::size_t i) {
        batches[i] =
            std::make_shared<Batch>(seed, i * size, std::min(size, count - i * size), simulation.width());
        simulation.simulate(*batches[i], stop);
        if (simulation.repeatsValues())
            batches[i]->pack();
    });
    Replicates replicates;
    for (std::shared_ptr<Batch>& batch : batches)
        replicates.append(std::move(batch));
    return replicates;
}

std::optional<Envelope> envelopeWithWeights(const Scope& scope, const Settings& settings,
                                            CurveRequest request, std::size_t asked,
                                            const std::stop_token& stop) {
    const double bandwidth = bandwidthIn(settings, *scope.window);
    request.weightingBandwidth = bandwidth;
    request.weightingHabitat = nullptr;
    std::erase_if(request.distances, [bandwidth](double r) { return r > bandwidth * (1 + 1e-9); });
    if (request.distances.empty())
        return std::nullopt;
    try {
        // The curves of pooled plots point into these.
        std::vector<PlotScope> plots;
        const auto curve = weightedCurve(scope, request, plots, stop);
        if (!curve)
            return std::nullopt;
        const std::size_t simulations = simulationsForCheck(settings.alpha, asked);
        return makeEnvelope(request.distances, curve->observed(),
                            simulateShared(*curve, settings.seed, simulations, stop), settings.alpha);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

QString weightedCheckMethod(const Scope& scope, const Settings& settings, bool isPair, std::size_t asked) {
    return QString(
               "To allow for uneven density, a finding was tested again by the global envelope of a curve "
               "weighted by a Gaussian kernel intensity (standard deviation %1), at distances up to that, "
               "under %2 with %3. That check is approximate, and can reject two or three times as often as "
               "its level says.")
        .arg(withUnit(significant(bandwidthIn(settings, *scope.window), 4), scope.data->frame.unit),
             toQString(infoOf(nullWithWeights(scope, isPair)).phrase),
             counted(simulationsForCheck(settings.alpha, asked), "simulation"));
}

} // namespace sympatry
