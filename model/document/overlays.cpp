#include "model/document/overlays.h"

#include "engine/processes/kernel_intensity.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/run/marks.h"
#include "model/run/scope.h"

namespace sympatry {
namespace {

Raster kernelRaster(const std::shared_ptr<const DataSet>& data, const Settings& settings) {
    const auto scope = makeScope(data, settings.scope);
    const std::optional<Label> label = scope->classPair({settings.focus.from}).from;
    return kernelIntensity(label ? scope->pattern.pointsOf(*label) : scope->pattern.points, *scope->window,
                           settings.null.bandwidth.value_or(defaultBandwidth(*scope->window)));
}

} // namespace

Overlays::Overlays(const Document& document, const Analyses& analyses, QObject* parent)
    : QObject(parent), m_document(document), m_analyses(analyses) {
    connect(&analyses, &Analyses::changed, this, &Overlays::followResults);
    connect(&analyses, &Analyses::changed, this, &Overlays::followNull);
    connect(&analyses, &Analyses::changed, this, &Overlays::followSizes);
}

MapLayers Overlays::current() const {
    MapLayers layers = m_ofResults.layers;
    if (!layers.intensity)
        layers.intensity = m_ofNull.layers.intensity;
    layers.sizes = m_ofSizes.layers.sizes;
    return layers;
}

void Overlays::setShowsSizes(bool shows) {
    m_showsSizes = shows;
    followSizes();
}

void Overlays::followSizes() {
    Origin origin;
    if (m_showsSizes)
        origin = {m_document.data(), Settings().set(markColumn, m_document.settings()[markColumn])};
    remake(m_ofSizes, origin, [data = m_document.data(), settings = origin.settings] {
        return MapLayers{.sizes = sizesOf(data, settings)};
    });
}

void Overlays::followResults() {
    std::shared_ptr<const Result> result;
    for (const Runner* runner : m_analyses.runners())
        if (const auto each = runner->result(); !result && each && each->mapSource())
            result = each;
    const Focus& focus = m_document.settings().focus;
    remake(m_ofResults, {result ? result->mapSource() : nullptr, {.focus = focus}},
           [result, focus] { return result->mapLayers(focus); });
}

// A bandwidth or window that will not do leaves the map bare; the analysis says what is wrong.
void Overlays::followNull() {
    const Settings all = m_analyses.settingsInUse();
    Origin origin;
    if (m_analyses.usesNullModel() && !poolsPlots(*m_document.data(), all.scope) &&
        (all.null.kind == NullKind::Heterogeneous ||
         (all[curveWeighting] == Weighting::Kernel && curveAnalysis().runsOn(m_analyses.page(), all))))
        origin = {m_document.data(),
                  {.scope = all.scope, .null = {.bandwidth = all.null.bandwidth}, .focus = {all.focus.from}}};
    remake(m_ofNull, origin, [data = m_document.data(), settings = origin.settings] {
        return MapLayers{.intensity = std::make_shared<const MapLayers::Intensity>(
                             MapLayers::Intensity{kernelRaster(data, settings), settings.focus.text()})};
    });
}

void Overlays::remake(Part& part, const Origin& origin, const std::function<MapLayers()>& make) {
    if (std::exchange(part.origin, origin) == origin)
        return;
    part.task.cancel();
    if (std::exchange(part.layers, {}) != MapLayers())
        emit changed();
    if (!origin.source)
        return;
    part.task.start(make, [this, &part](const MapLayers& layers) {
        part.layers = layers;
        emit changed();
    });
}

} // namespace sympatry
