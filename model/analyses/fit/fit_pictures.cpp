#include "engine/functions/curve_function.h"
#include "model/analyses/fit/fit_analysis.h"
#include "model/format.h"
#include "model/run/plot_parts.h"

namespace sympatry {
namespace {

using Role = Plot::Role;

Plot clusterPlot(const std::shared_ptr<const FitResult>& result) {
    const ClusterFit& fit = *result->cluster;
    const QString& unit = result->scope->data->frame.unit;
    Curve fitted(fit.distances.size());
    Curve csr;
    for (std::size_t i = 0; i < fitted.size(); ++i) {
        if (result->converged())
            fitted[i] = fit.process.k(fit.distances[i]);
        csr.emplace_back(infoOf(CurveKind::K).underCsr(fit.distances[i], 0));
    }
    const auto readout = [result, fitted, csr](double x) {
        const std::size_t i = nearestIndex(result->cluster->distances, x);
        return QString("<nobr><b>r = %1</b><br>observed %2<br>fitted %3<br>CSR %4</nobr>")
            .arg(significant(result->cluster->distances[i], 4), significant(result->cluster->observedK[i], 4),
                 fitted[i] ? significant(*fitted[i], 4) : undefinedText, significant(*csr[i], 4));
    };
    return {.xTitle = axisTitle("Distance r", unit, 1),
            .yTitle = axisTitle("K(r)", unit, 2),
            .layers = {{Role::Theory, "CSR", fit.distances, csr},
                       {Role::Fitted, "fitted", fit.distances, fitted},
                       {Role::Observed, "observed", fit.distances, curveOf(fit.observedK)}},
            .readout = readout,
            .isOverDistance = true};
}

Plot quadratPlot(const QuadratTest& test) {
    Plot::Layer observed{.role = Role::Bars, .name = "observed"};
    Plot::Layer expected{.role = Role::Fitted, .name = "fitted"};
    for (std::size_t i = 0; i < test.expected.values.size(); ++i) {
        const double left = static_cast<double>(i) + 0.6;
        const double count = test.observed.values[i];
        observed.x.insert(observed.x.end(), {left, left, left + 0.8, left + 0.8});
        observed.y.insert(observed.y.end(), {0.0, count, count, 0.0});
        expected.x.insert(expected.x.end(), {left - 0.1, left + 0.9});
        expected.y.insert(expected.y.end(), 2, test.expected.values[i]);
    }
    observed.floor.assign(observed.y.size(), 0.0);
    const auto readout = [test](double x) {
        const auto i = static_cast<std::size_t>(
            std::clamp(x - 0.5, 0.0, static_cast<double>(test.expected.values.size() - 1)));
        return QString("<nobr><b>quadrat %1</b><br>observed %2<br>fitted %3</nobr>")
            .arg(QString::number(i + 1), significant(test.observed.values[i]),
                 significant(test.expected.values[i]));
    };
    return {.xTitle = "Quadrat, numbered row by row from the bottom left",
            .yTitle = "Points",
            .layers = {observed, expected},
            .readout = readout};
}

Raster trendRaster(const FitResult& fit) {
    const Window& window = *fit.scope->window;
    Raster raster =
        Raster::coverOf(window, std::max(window.bounds().width(), window.bounds().height()) / 160);
    double highest = 0;
    for (const Segment& edge : window.outline().edges())
        highest = std::max(highest, fit.trend->intensityAt(edge.from));
    for (std::size_t cell = 0; cell < raster.values.size(); ++cell)
        raster.values[cell] = std::min(highest, fit.trend->intensityAt(raster.placeIn(cell)));
    return raster;
}

} // namespace

std::vector<Picture> FitResult::pictures() const {
    if (!cluster && !quadrats)
        return {};
    Plot plot = cluster ? clusterPlot(std::static_pointer_cast<const FitResult>(shared_from_this()))
                        : quadratPlot(*quadrats);
    plot.title = title();
    plot.names = scope->classNames;
    plot.table = lazily(&FitResult::table);
    return {plot};
}

std::shared_ptr<const void> FitResult::mapSource() const {
    return trend ? shared_from_this() : nullptr;
}

MapLayers FitResult::mapLayers(const Focus& /*selected*/) const {
    return {.intensity = std::make_shared<const MapLayers::Intensity>(
                MapLayers::Intensity{trendRaster(*this), settings.focus.text()}),
            .quadrats = settings[fitQuadrats]};
}

} // namespace sympatry
