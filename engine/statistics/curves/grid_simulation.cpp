#include "engine/statistics/curves/grid_simulation.h"

#include "engine/errors.h"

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

} // namespace

GridSimulation::GridSimulation(const Pattern& pattern, const Window& window, const CurveRequest& request,
                               const NullModel& null, const std::stop_token& stop)
    : m_entries(entriesFor(pattern, completed(request, window), null)),
      m_null(pattern, window, pairsOf(m_entries), null, stop) {
    for (Entry& entry : m_entries) {
        if (entry.problem)
            continue;
        const CurvePoints points = m_null.observed(entry.request.classes);
        entry.function = makeEstimator(entry.request, window, points, pattern.tieTolerance(), stop);
        entry.offset = m_observed.size();
        m_observed.resize(entry.offset + entry.request.distances.size());
        entry.function->evaluate(points, valuesOf(entry, m_observed), stop);
    }
}

void GridSimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t i = 0; i < batch.size(); ++i) {
        CurveNull::Draw draw(m_null, batch.seed(), batch.first() + i);
        for (const Entry& entry : m_entries)
            if (entry.function)
                entry.function->evaluate(draw.pointsOf(entry.request.classes), valuesOf(entry, batch.row(i)),
                                         stop);
    }
}

} // namespace sympatry
