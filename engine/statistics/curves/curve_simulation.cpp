#include "engine/statistics/curves/curve_simulation.h"

#include "engine/errors.h"
#include "engine/random.h"

namespace sympatry {
namespace {

constexpr std::size_t mostDistances = 5000;

/// From here on, some pair may have next to no chance of being seen, and its weight is unbounded.
double distanceLimit(const Window& window, Correction correction) {
    if (correction == Correction::Isotropic)
        return std::hypot(window.bounds().width(), window.bounds().height()) / 2;
    if (correction == Correction::Translation)
        return window.shorterSide();
    if (correction == Correction::Border)
        return window.shorterSide() / 2;
    return std::numeric_limits<double>::infinity();
}

CurveRequest completed(CurveRequest request, const Window& window) {
    window.requireArea();
    auto& distances = request.distances;
    if (distances.empty())
        distances = evenDistances(window.shorterSide() / 400, window.shorterSide() / 4, 100);
    if (distances.size() > mostDistances)
        throw InputError("A curve can have at most " + std::to_string(mostDistances) + " distances.");
    if (!(distances.front() >= 0) || !std::isfinite(distances.back()) ||
        std::ranges::adjacent_find(distances, std::greater_equal()) != distances.end())
        throw InputError("The distances must increase from one to the next, and none may be negative.");
    if (const double limit = distanceLimit(window, request.correction); distances.back() >= limit)
        throw InputError("In this window the " + std::string(idOf(request.correction)) +
                         " edge correction holds only for distances below " + messageNumber(limit) +
                         ", but the curve goes to " + messageNumber(distances.back()) +
                         ". Shorten the range; a quarter of the window's shorter side is usual.");
    return request;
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

std::vector<double> evenDistances(double first, double last, std::size_t count) {
    std::vector<double> distances(count, last);
    for (std::size_t i = 0; i + 1 < count; ++i)
        distances[i] = first + (last - first) * static_cast<double>(i) / static_cast<double>(count - 1);
    return distances;
}

CurveSimulation::CurveSimulation(const Pattern& pattern, const Window& window, CurveRequest request,
                                 const NullModel& null, const std::stop_token& stop)
    : m_pattern(pattern), m_request(completed(std::move(request), window)),
      m_null(pattern, window, m_request.classes, null), m_observed(m_request.distances.size()) {
    const PairPoints& points = m_null.observed();
    const bool oneClass = m_request.classes.oneClass();
    if (oneClass && points.from.size() < 2)
        throw InputError(
            "This class has only one point, and its own pattern needs at least two. Choose another "
            "class, or pair it with a second one.");
    m_function =
        infoOf(m_request.function)
            .make({window, m_request.distances, m_request.correction, points.from.size(),
                   oneClass ? points.from.size() : points.to.size(), oneClass, pattern.tieTolerance(), stop});
    evaluate(points, m_observed, stop);
    if (const auto* function = dynamic_cast<const PairFunction*>(m_function.get());
        function && m_null.shuffle())
        prepareLanes(*function, stop);
}

Label CurveSimulation::labelOf(PairFunction::Role role) const {
    return role == PairFunction::Role::From ? *m_request.classes.from : *m_request.classes.to;
}

void CurveSimulation::evaluate(const PairPoints& points, std::span<double> values,
                               const std::stop_token& stop) const {
    m_function->evaluate({points.from, m_request.classes.oneClass() ? points.from : points.to}, values, stop);
}

void CurveSimulation::prepareLanes(const PairFunction& function, const std::stop_token& stop) {
    std::vector<std::pair<Candidates, Candidates>> candidates;
    double usedShare = 0;
    for (const auto& [centres, targets] : function.passes()) {
        candidates.emplace_back(candidatesFor(*m_null.shuffle(), labelOf(centres)),
                                candidatesFor(*m_null.shuffle(), labelOf(targets)));
        usedShare += candidates.back().first.share * candidates.back().second.share;
    }
    // For rare classes nearly every pair would be idle in every lane, and finding their own pairs is quicker.
    if (usedShare * LabelledPairs::lanes < 0.5)
        return;
    for (const auto& [centres, targets] : candidates)
        m_lanes.emplace_back(function.counter(), m_pattern.points, centres.mask, targets.mask, stop);
}

std::size_t CurveSimulation::batchSize() const {
    if (!m_lanes.empty())
        return LabelledPairs::lanes;
    return std::clamp<std::size_t>(20'000 / (m_null.observed().from.size() + m_null.observed().to.size()), 1,
                                   32);
}

void CurveSimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    if (!m_lanes.empty()) {
        simulateInLanes(batch, stop);
        return;
    }
    for (std::size_t i = 0; i < batch.size(); ++i) {
        Random random(batch.seed(), batch.first() + i);
        evaluate(m_null.draw(random), batch.row(i), stop);
    }
}

void CurveSimulation::simulateInLanes(Batch& batch, const std::stop_token& stop) const {
    using LaneMask = LabelledPairs::LaneMask;
    const auto& function = static_cast<const PairFunction&>(*m_function);
    const Label from = *m_request.classes.from;
    const Label to = m_request.classes.to.value_or(from);
    for (std::size_t first = 0; first < batch.size(); first += LabelledPairs::lanes) {
        const std::size_t labellings = std::min(LabelledPairs::lanes, batch.size() - first);
        std::vector<LaneMask> isFrom(m_pattern.size());
        std::vector<LaneMask> isTo(m_pattern.size());
        for (std::size_t lane = 0; lane < labellings; ++lane) {
            throwIfStopped(stop);
            Random random(batch.seed(), batch.first() + first + lane);
            const std::vector<Label> labels = m_null.shuffle()->draw(random);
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
