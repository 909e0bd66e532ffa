#include "model/analyses/areal/areal_analysis.h"
#include "model/run/envelope_report.h"
#include "model/run/plot_parts.h"

namespace sympatry {

ResultTable ArealResult::curveTable() const {
    return envelopeTable(scope->radii(), curveOf(scope->simulation->observedPapf()), summary.papf.envelope);
}

Plot ArealResult::plot() const {
    Plot plot = bandsPlot(scope->radii(), curveOf(scope->simulation->observedPapf()), summary.papf.envelope,
                          settings.alpha, scope->data->frame.unit);
    plot.title = title();
    plot.yTitle = "Positive share M(r)";
    plot.table = lazily(&ArealResult::curveTable);
    return plot;
}

ResultTable ArealResult::ripleyDTable() const {
    return envelopeTable(scope->radii(), curveOf(scope->simulation->observedD()), summary.ripleyD.envelope);
}

Plot ArealResult::ripleyDPlot() const {
    const QString& unit = scope->data->frame.unit;
    Plot plot = bandsPlot(scope->radii(), curveOf(scope->simulation->observedD()), summary.ripleyD.envelope,
                          settings.alpha, unit);
    plot.title = "Ripley’s D, " + settings[positiveUnits]->text();
    plot.yTitle = axisTitle("D(r)", unit, 2);
    plot.table = lazily(&ArealResult::ripleyDTable);
    return plot;
}

std::vector<Picture> ArealResult::pictures() const {
    return {plot(), ResultMap{scope->data}, ripleyDPlot()};
}

std::shared_ptr<const void> ArealResult::mapSource() const {
    return scope;
}

MapLayers ArealResult::mapLayers(const Focus& /*selected*/) const {
    MapLayers::Discs discs{.data = scope->data, .radii = scope->radii(), .valueName = "M"};
    for (std::size_t unit = 0; unit < scope->rows.size(); ++unit)
        discs.centres[scope->rows[unit]] = scope->simulation->geometry().proportion.centres()[unit];
    for (auto& [row, values] : scope->valuesByRow())
        discs.values[row] = std::move(values);
    if (const ScanCluster& cluster = scope->simulation->cluster(); cluster.units > 0)
        discs.marked = {scope->units().centroids()[cluster.centre], scope->radii()[cluster.radius],
                        "scan disc"};
    return {.discs = std::make_shared<const MapLayers::Discs>(std::move(discs))};
}

} // namespace sympatry
