#include "model/analyses/areal/areal_analysis.h"
#include "model/run/envelope_report.h"

namespace sympatry {

ResultTable ArealResult::curveTable() const {
    return envelopeTable(scope->radii(), curveOf(scope->simulation->observedPapf()), summary.papf.envelope);
}

Plot ArealResult::plot() const {
    Plot plot = bandsPlot(scope->radii(), curveOf(scope->simulation->observedPapf()), summary.papf.envelope,
                          settings.alpha, scope->data->frame.unit);
    plot.title = title();
    plot.yTitle = "M(r)";
    plot.table = lazily(&ArealResult::curveTable);
    return plot;
}

std::vector<Picture> ArealResult::pictures() const {
    return {plot(), ResultMap{scope->data}};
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
