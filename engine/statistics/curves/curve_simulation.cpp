#include "engine/statistics/curves/curve_simulation.h"

#include "engine/errors.h"
#include "engine/geometry/raster.h"

namespace sympatry {
namespace {

CurveRequest checked(CurveRequest request, const Pattern& pattern, const Window& window,
                     const NullModel& null) {
    if (const auto reason = whyUnavailable(null.kind, pattern.classCount, window))
        throw InputError(*reason);
    if (const auto reason = whyNoCurve(pattern, request, null))
        throw InputError(*reason);
    return completed(std::move(request), window);
}

} // namespace

CurveSimulation::CurveSimulation(const Pattern& pattern, const Window& window, CurveRequest request,
                                 const NullModel& null, const std::stop_token& stop)
    : m_window(window), m_request(checked(std::move(request), pattern, window, null)),
      m_null(pattern, window, {&m_request.classes, 1}, null, stop),
      m_function(
          makeEstimator(m_request, window, m_null.observed(m_request.classes), pattern.tieTolerance(), stop)),
      m_observed(m_request.distances.size()), m_lanes(pattern, m_null) {
    prepareWeights(m_null, pattern, window, m_request, null.kind);
    m_function->evaluate(m_null.observed(m_request.classes), m_observed, stop);
    m_lanes.add(*m_function, m_request, 0);
}

std::size_t CurveSimulation::batchSize() const {
    if (!m_lanes.empty())
        return LaneSums::lanes;
    const Sample sample = m_null.observed(m_request.classes);
    return std::clamp<std::size_t>(20'000 / (sample.from.size() + sample.to.size()), 1, 32);
}

void CurveSimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    if (!m_lanes.empty()) {
        m_lanes.simulate(batch, stop);
        return;
    }
    for (std::size_t i = 0; i < batch.size(); ++i) {
        Sampler::Draw draw(m_null, batch.seed(), batch.first() + i);
        m_function->evaluate(draw.sampleOf(m_request.classes), batch.row(i), stop);
    }
}

std::vector<double> CurveSimulation::denominatorsOf(const Sample& sample) const {
    using enum CurveKind;
    const CurveKind function = m_request.function;
    if (function == D || function == J)
        throw InputError(
            std::string(infoOf(function).id) +
            " is made of two functions, and cannot be pooled. Choose another, or one plot at a time.");
    const bool isBorder = m_request.correction == Correction::Border;
    // F counts places where the others count points.
    std::vector<Point> places;
    const Raster grid{m_window.bounds(), function == F ? 64U : 0U, 64};
    for (std::size_t cell = 0; cell < grid.values.size(); ++cell)
        if (m_window.contains(grid.placeIn(cell)))
            places.push_back(grid.placeIn(cell));
    auto each = static_cast<double>(sample.to.size() - (m_request.classes.oneClass() && !isBorder ? 1 : 0));
    if (function == F)
        each = grid.cellSize().x * grid.cellSize().y;
    else if (function == G || function == ORing)
        each = 1;
    const std::span<const Point> centres = function == F ? places : sample.from.places;
    std::vector<double> counted(m_request.distances.size(), each * static_cast<double>(centres.size()));
    if (!isBorder)
        return counted;
    std::vector<double> gaps(centres.size());
    std::ranges::transform(centres, gaps.begin(),
                           [this](Point centre) { return m_window.distanceToEdge(centre); });
    std::ranges::sort(gaps);
    const double tolerance = relativeTolerance * m_window.bounds().largestCoordinate();
    std::ranges::transform(m_request.distances, counted.begin(), [&](double r) {
        return each * static_cast<double>(gaps.end() - std::ranges::upper_bound(gaps, r + tolerance));
    });
    return counted;
}

std::vector<double> CurveSimulation::denominatorsIn(std::uint64_t seed, std::size_t replicate) const {
    if (m_request.correction != Correction::Border || m_request.function == CurveKind::F)
        return denominators();
    Sampler::Draw draw(m_null, seed, replicate);
    return denominatorsOf(draw.sampleOf(m_request.classes));
}

} // namespace sympatry
