#include "model/analyses/curve/plot_curves.h"

#include "model/analyses/curve/curve_options.h"

namespace sympatry {

PlotCurves::PlotCurves(const Scope& whole, const Settings& settings, const std::stop_token& stop) {
    const ClassPair classes = whole.classPair(settings.focus);
    // Distances, kernels and bandwidths are the same in all the plots.
    CurveRequest common = completed(curveRequest(settings, classes, whole), *whole.window);
    const std::size_t targets = infoOf(common.function).subject == CurveSubject::Labels
                                    ? whole.pattern.size()
                                    : whole.pointsOf(classes.oneClass() ? classes.from : classes.to).size();
    if (infoOf(common.function).basis == CurveBasis::Rings && !common.halfWidth)
        common.halfWidth = kernelHalfWidth(whole.area(), std::max<std::size_t>(targets, 1));
    std::vector<PooledCurve::Part> parts;
    cautions = forEachPlot(whole, classes, [&](const PlotScope& plot) {
        const Scope& scope = *plot.scope;
        CurveRequest request = common;
        if (request.weightingHabitat)
            request.weightingHabitat = curveRequest(settings, classes, scope).weightingHabitat;
        NullModel null = scope.stratifiedNull(settings);
        if (null.kind == NullKind::Heterogeneous)
            null.bandwidth = bandwidthIn(settings, *whole.window);
        auto own = simulateCurve(scope.pattern, *scope.window, request, null, stop);
        // It throws for a function that cannot be pooled.
        own->denominators();
        parts.push_back({std::move(own), plot.number});
        plots.push_back(plot);
    });
    const bool haveRoom = parts.size() * common.distances.size() * settings[curveSimulations] <= 40'000'000;
    curve = std::make_unique<const PooledCurve>(std::move(parts), haveRoom ? PooledCurve::Parts::Kept
                                                                           : PooledCurve::Parts::Dropped);
}

} // namespace sympatry
