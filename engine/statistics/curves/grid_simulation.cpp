#include "engine/statistics/curves/grid_simulation.h"

#include "engine/errors.h"

#include <numbers>

namespace sympatry {
namespace {

using Entry = GridSimulation::Entry;

std::vector<Entry> entriesFor(const Pattern& pattern, CurveRequest request, const NullModel& null) {
    if (pattern.classCount > GridSimulation::mostClasses)
        throw InputError("The grid of all pairs takes up to " + std::to_string(GridSimulation::mostClasses) +
                         " classes, and there are " + std::to_string(pattern.classCount) +
                         ". Choose fewer classes.");
    std::vector<Entry> entries;
    for (std::size_t cell = 0; cell < pattern.classCount * pattern.classCount; ++cell) {
        request.classes = {static_cast<Label>(cell / pattern.classCount),
                           static_cast<Label>(cell % pattern.classCount)};
        entries.push_back({request, whyNoCurve(pattern, request, null)});
    }
    return entries;
}

std::vector<ClassPair> pairsOf(const std::vector<Entry>& entries) {
    std::vector<ClassPair> pairs;
    for (const Entry& entry : entries)
        if (!entry.problem)
            pairs.push_back(entry.request.classes);
    if (pairs.empty())
        throw InputError(*entries[entries.size() > 1 ? 1 : 0].problem);
    return pairs;
}

std::span<double> valuesOf(const Entry& entry, std::span<double> row) {
    return row.subspan(entry.offset, entry.request.distances.size());
}

/// Each entry makes its own pass over all the pairs, which pays only if they need not be found again for
/// each.
bool pairsFitInMemory(const Pattern& pattern, const Window& window, const CurveRequest& request) {
    const auto points = static_cast<double>(pattern.size());
    const double disc = std::numbers::pi * request.distances.back() * request.distances.back();
    return points * points * std::min(1.0, disc / window.area()) <= LabelledPairs::defaultTermBudget;
}

} // namespace

GridSimulation::GridSimulation(const Pattern& pattern, const Window& window, const CurveRequest& request,
                               const NullModel& null, const std::stop_token& stop)
    : m_entries(entriesFor(pattern, completed(request, window), null)),
      m_null(pattern, window, pairsOf(m_entries), null, stop), m_lanes(pattern, m_null) {
    CurveRequest ofAll = request;
    ofAll.classes = {};
    prepareWeights(m_null, pattern, window, ofAll, null.kind);
    for (Entry& entry : m_entries) {
        if (entry.problem)
            continue;
        const Sample sample = m_null.observed(entry.request.classes);
        entry.function = makeEstimator(entry.request, window, sample, pattern.tieTolerance(), stop);
        entry.offset = m_observed.size();
        m_observed.resize(entry.offset + entry.request.distances.size());
        entry.function->evaluate(sample, valuesOf(entry, m_observed), stop);
        entry.isInLanes = pairsFitInMemory(pattern, window, entry.request) &&
                          m_lanes.add(*entry.function, entry.request, entry.offset);
    }
}

void GridSimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    m_lanes.simulate(batch, stop);
    for (std::size_t i = 0; i < batch.size(); ++i) {
        Sampler::Draw draw(m_null, batch.seed(), batch.first() + i);
        for (const Entry& entry : m_entries)
            if (entry.function && !entry.isInLanes)
                entry.function->evaluate(draw.sampleOf(entry.request.classes), valuesOf(entry, batch.row(i)),
                                         stop);
    }
}

} // namespace sympatry
