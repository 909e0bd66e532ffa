#include "model/document/overlays.h"

#include "engine/neighbours/neighbour_table.h"
#include "engine/processes/kernel_intensity.h"

namespace sympatry {
namespace {

/// More lines than this would only blacken the map.
constexpr std::size_t mostPairsShown = 200'000;

Raster trendRaster(const FitResult& fit) {
    const Window& window = *fit.study->window;
    Raster raster =
        Raster::coverOf(window, std::max(window.bounds().width(), window.bounds().height()) / 160);
    double highest = 0;
    for (const Segment& edge : window.outline().edges())
        highest = std::max(highest, fit.trend->intensityAt(edge.from));
    for (std::size_t cell = 0; cell < raster.values.size(); ++cell)
        raster.values[cell] = std::min(highest, fit.trend->intensityAt(raster.placeIn(cell)));
    return raster;
}

Raster kernelRaster(const std::shared_ptr<const DataSet>& data, const Settings& settings) {
    const auto study = makeStudy(data, settings.study);
    const std::optional<Label> label = study->classPair(settings.curve.focus).from;
    return kernelIntensity(label ? study->pattern.pointsOf(*label) : study->pattern.points, *study->window,
                           settings.null.bandwidth.value_or(defaultBandwidth(*study->window)));
}

} // namespace

Overlays::Overlays(const Document& document, const Analyses& analyses, QObject* parent)
    : QObject(parent), m_document(document), m_analyses(analyses) {
    connect(&analyses, &Analyses::changed, this, &Overlays::update);
}

void Overlays::update() {
    const Overlay before = m_overlay;
    const Analyses::Page page = m_analyses.page();
    const auto fit = page == Analyses::Page::Fit ? m_analyses.fit().result<FitResult>() : nullptr;
    const bool hasTrend = fit && fit->trend;
    updatePairs();
    updateIntensity(hasTrend ? fit : nullptr);
    m_overlay.quadrats = hasTrend ? std::optional(fit->settings.fit.quadrats) : std::nullopt;
    m_overlay.local = page == Analyses::Page::Where ? m_analyses.local().result<LocalResult>() : nullptr;
    const auto areal = m_analyses.areal().result<ArealResult>();
    m_overlay.areal = areal ? areal->study : nullptr;
    m_overlay.showsAllClasses = page == Analyses::Page::Patterns;
    if (m_overlay != before)
        emit changed();
}

void Overlays::updatePairs() {
    std::shared_ptr<const TableResult> result;
    if (m_analyses.page() == Analyses::Page::Neighbours)
        result = m_analyses.table().result<TableResult>();
    else if (m_analyses.page() == Analyses::Page::Compare)
        result = m_analyses.compared(NullKind::RandomLabelling).result<TableResult>();
    const Focus& focus = m_document.settings().curve.focus;
    const Origin origin{result ? result->simulation : nullptr, {.curve = {.focus = focus}}};
    if (std::exchange(m_pairOrigin, origin) == origin)
        return;
    m_pairSearch.cancel();
    m_overlay.pairs = nullptr;
    const auto cell = result ? result->cellOf(focus) : std::nullopt;
    if (!cell)
        return;
    m_pairSearch.start(
        [result, cell] {
            return std::make_shared<const std::vector<Segment>>(pairsInCell(result->simulation->graph(),
                                                                            result->study->pattern, cell->row,
                                                                            cell->column, mostPairsShown));
        },
        [this](std::shared_ptr<const std::vector<Segment>> pairs) {
            m_overlay.pairs = std::move(pairs);
            emit changed();
        });
}

// A bandwidth or window that will not do leaves the map bare; the analysis says what is wrong.
void Overlays::updateIntensity(const std::shared_ptr<const FitResult>& fit) {
    const Settings& all = m_document.settings();
    const Focus focus{all.curve.focus.from};
    Origin origin{fit};
    if (m_analyses.usesNullModel() && all.null.kind == NullKind::Heterogeneous)
        origin = {m_document.data(),
                  {.study = all.study, .null = all.null.inUse(), .curve = {.focus = focus}}};
    if (std::exchange(m_intensityOrigin, origin) == origin)
        return;
    m_smoothing.cancel();
    m_overlay.intensity = nullptr;
    if (!origin.source)
        return;
    m_smoothing.start(
        [fit, data = m_document.data(), settings = origin.settings, name = focus.text()] {
            return std::make_shared<const Overlay::Intensity>(
                Overlay::Intensity{fit ? trendRaster(*fit) : kernelRaster(data, settings), name});
        },
        [this](std::shared_ptr<const Overlay::Intensity> intensity) {
            m_overlay.intensity = std::move(intensity);
            emit changed();
        });
}

Overlay overlayOf(const std::shared_ptr<const Result>& result) {
    const auto areal = std::dynamic_pointer_cast<const ArealResult>(result);
    return {.local = std::dynamic_pointer_cast<const LocalResult>(result),
            .areal = areal ? areal->study : nullptr};
}

} // namespace sympatry
