#include "model/run/grading.h"

#include "engine/shared_work.h"
#include "engine/statistics/curves/pooled_curve.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/bandwidth_setting.h"
#include "model/run/habitat_scope.h"
#include "model/run/layer_cover.h"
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
    NullModel null{.kind = nullWithWeights(scope, !request.classes.oneClass()),
                   .bandwidth = request.weightingBandwidth,
                   .habitat = request.weightingHabitat};
    if (null.habitat && null.kind == NullKind::Heterogeneous)
        null.kind = NullKind::Covariates;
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

bool weighsByLayers(const Scope& scope, const Settings& settings) {
    return !scope.isPooled() && hasLayers(*scope.data, settings.null.habitat);
}

/// A curve to check, and the points and window that it is made from.
struct WeightedCheck {
    std::shared_ptr<const Scope> scope;
    CurveRequest request;
};

/// It keeps the shape that the check's null model needs.
std::shared_ptr<const Scope> partWithLayers(const std::shared_ptr<const Scope>& whole,
                                            const Settings& settings) {
    return cutToLayers(whole, layersIn(*whole->data, settings.null.habitat),
                       canShift(*whole) ? CutShape::Rectangle : CutShape::Any);
}

/// The caller keeps the scope alive.
std::shared_ptr<const Scope> borrowed(const Scope& scope) {
    return {std::shared_ptr<const Scope>(), &scope};
}

/// Empty if the check with layers leaves nothing out.
QString lossInCheck(const Scope& scope, const Settings& settings) {
    try {
        const auto part = partWithLayers(borrowed(scope), settings);
        return part.get() == &scope ? QString() : " (whose gaps left out " + lossText(*part) + ")";
    } catch (const InputError&) {
        return " (which covered no point, so that no finding could pass)";
    }
}

/// The curve under each of the weightings that its finding must survive.
std::vector<WeightedCheck> weightingsOf(const Scope& scope, const Settings& settings, CurveRequest plain) {
    const bool isPair = !plain.classes.oneClass();
    const double bandwidth = bandwidthIn(settings, *scope.window);
    const double narrowest = isPair ? bandwidth / 2 : bandwidth;
    std::erase_if(plain.distances, [narrowest](double r) { return r > narrowest * (1 + 1e-9); });
    if (plain.distances.empty())
        return {};
    plain.weightingHabitat = nullptr;
    plain.weightingBandwidth = narrowest;
    std::vector<WeightedCheck> requests{{borrowed(scope), plain}};
    if (!isPair)
        return requests;
    plain.weightingBandwidth = bandwidth;
    requests.push_back({borrowed(scope), plain});
    if (weighsByLayers(scope, settings)) {
        plain.weightingBandwidth.reset();
        const auto part = partWithLayers(borrowed(scope), settings);
        plain.weightingHabitat = habitatModelOf(*part, settings.null.habitat);
        requests.push_back({part, plain});
    }
    return requests;
}

std::vector<Departure> overlapOf(const std::vector<Departure>& some, const std::vector<Departure>& others) {
    std::vector<Departure> common;
    for (const Departure& one : some)
        for (const Departure& other : others)
            if (one.side == other.side && one.first <= other.last && other.first <= one.last)
                common.push_back(
                    {one.side, std::max(one.first, other.first), std::min(one.last, other.last)});
    return common;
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

std::optional<std::vector<Departure>> departuresWithWeights(const Scope& scope, const Settings& settings,
                                                            const CurveRequest& request, std::size_t asked,
                                                            const std::stop_token& stop) {
    const std::size_t simulations = simulationsForCheck(settings.alpha, asked);
    std::optional<std::vector<Departure>> common;
    try {
        for (const auto& [part, weighted] : weightingsOf(scope, settings, request)) {
            // The curves of pooled plots point into these.
            std::vector<PlotScope> plots;
            const auto curve = weightedCurve(*part, weighted, plots, stop);
            if (!curve)
                return std::nullopt;
            const Envelope envelope =
                makeEnvelope(weighted.distances, curve->observed(),
                             simulateShared(*curve, settings.seed, simulations, stop), settings.alpha);
            common = common ? overlapOf(*common, envelope.departures) : envelope.departures;
            if (common->empty())
                break;
        }
    } catch (const InputError&) {
        return std::nullopt;
    }
    return common;
}

QString weightedCheckMethod(const Scope& scope, const Settings& settings, bool isPair, std::size_t asked) {
    const auto lengthText = [&](double length) {
        return withUnit(significant(length, 4), scope.data->frame.unit);
    };
    const double bandwidth = bandwidthIn(settings, *scope.window);
    QString weights = "a Gaussian kernel intensity with standard deviation " + lengthText(bandwidth);
    if (isPair)
        weights += ", and again with " + lengthText(bandwidth / 2);
    if (isPair && weighsByLayers(scope, settings))
        weights += ", and again by the intensity fitted to the habitat layers" + lossInCheck(scope, settings);
    return QString(
               "To allow for uneven density, a finding was tested again by the global envelope of a curve "
               "weighted by %1, at distances up to %2, under %3 with %4. That check is approximate, and "
               "small "
               "patches of good ground can pass it.")
        .arg(weights, lengthText(isPair ? bandwidth / 2 : bandwidth),
             toQString(infoOf(nullWithWeights(scope, isPair)).phrase),
             counted(simulationsForCheck(settings.alpha, asked), "simulation"));
}

} // namespace sympatry
