#include "engine/statistics/curves/curve_simulation.h"

#include "engine/errors.h"
#include "engine/random.h"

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

/// The points that can carry a label, and the mean chance that one of them does.
struct Candidates {
    PointMask mask;
    double share = 0;
};

Candidates candidatesFor(const LabelShuffle& shuffle, Label label) {
    Candidates candidates;
    for (const double chance : shuffle.chancesOf(label)) {
        candidates.mask.push_back(chance > 0);
        candidates.share += chance;
    }
    candidates.share /= static_cast<double>(std::ranges::count(candidates.mask, true));
    return candidates;
}

} // namespace

CurveSimulation::CurveSimulation(const Pattern& pattern, const Window& window, CurveRequest request,
                                 const NullModel& null, const std::stop_token& stop)
    : m_pattern(pattern), m_request(checked(std::move(request), pattern, window, null)),
      m_null(pattern, window, {&m_request.classes, 1}, null, stop),
      m_function(
          makeEstimator(m_request, window, m_null.observed(m_request.classes), pattern.tieTolerance(), stop)),
      m_observed(m_request.distances.size()) {
    m_function->evaluate(m_null.observed(m_request.classes), m_observed, stop);
    if (const auto* function = dynamic_cast<const PairFunction*>(m_function.get());
        function && m_null.shuffleFor(m_request.classes))
        prepareLanes(*function);
}

Label CurveSimulation::labelOf(PairFunction::Role role) const {
    return role == PairFunction::Role::From ? *m_request.classes.from : *m_request.classes.to;
}

void CurveSimulation::prepareLanes(const PairFunction& function) {
    std::vector<std::pair<Candidates, Candidates>> candidates;
    double usedShare = 0;
    for (const auto& [centres, targets] : function.passes()) {
        candidates.emplace_back(candidatesFor(*m_null.shuffleFor(m_request.classes), labelOf(centres)),
                                candidatesFor(*m_null.shuffleFor(m_request.classes), labelOf(targets)));
        usedShare += candidates.back().first.share * candidates.back().second.share;
    }
    // For rare classes nearly every pair would be idle in every lane, and finding their own pairs is quicker.
    if (usedShare * LaneSums::lanes < 0.5)
        return;
    for (const auto& [centres, targets] : candidates)
        m_lanes.emplace_back(function.counter(), m_pattern.points, centres.mask, targets.mask);
}

void CurveSimulation::storeTerms(const std::stop_token& stop) const {
    for (const LabelledPairs& pairs : m_lanes)
        pairs.storeTerms(stop);
}

std::size_t CurveSimulation::batchSize() const {
    if (!m_lanes.empty())
        return LaneSums::lanes;
    const CurvePoints points = m_null.observed(m_request.classes);
    return std::clamp<std::size_t>(20'000 / (points.from.size() + points.to.size()), 1, 32);
}

void CurveSimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    if (!m_lanes.empty()) {
        simulateInLanes(batch, stop);
        return;
    }
    for (std::size_t i = 0; i < batch.size(); ++i) {
        CurveNull::Draw draw(m_null, batch.seed(), batch.first() + i);
        m_function->evaluate(draw.pointsOf(m_request.classes), batch.row(i), stop);
    }
}

void CurveSimulation::simulateInLanes(Batch& batch, const std::stop_token& stop) const {
    const auto& function = static_cast<const PairFunction&>(*m_function);
    const Label from = *m_request.classes.from;
    const Label to = m_request.classes.to.value_or(from);
    for (std::size_t first = 0; first < batch.size(); first += LaneSums::lanes) {
        const std::size_t labellings = std::min(LaneSums::lanes, batch.size() - first);
        std::vector<LaneMask> isFrom(m_pattern.size());
        std::vector<LaneMask> isTo(m_pattern.size());
        for (std::size_t lane = 0; lane < labellings; ++lane) {
            throwIfStopped(stop);
            Random random(batch.seed(), batch.first() + first + lane);
            const std::vector<Label> labels = m_null.shuffleFor(m_request.classes)->draw(random);
            for (std::size_t i = 0; i < labels.size(); ++i) {
                isFrom[i] |= LaneMask{labels[i] == from} << lane;
                isTo[i] |= LaneMask{labels[i] == to} << lane;
            }
        }
        const auto masksOf = [&](PairFunction::Role role) {
            return std::span(role == PairFunction::Role::From ? isFrom : isTo);
        };
        std::vector<std::vector<PairTotals>> totals(labellings);
        for (std::size_t pass = 0; pass < m_lanes.size(); ++pass) {
            const auto [centres, targets] = function.passes()[pass];
            auto counted = m_lanes[pass].count(masksOf(centres), masksOf(targets), labellings, stop);
            for (std::size_t lane = 0; lane < labellings; ++lane)
                totals[lane].push_back(std::move(counted[lane]));
        }
        for (std::size_t lane = 0; lane < labellings; ++lane)
            function.finish(totals[lane], batch.row(first + lane));
    }
}

} // namespace sympatry
