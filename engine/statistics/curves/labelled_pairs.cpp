#include "engine/statistics/curves/labelled_pairs.h"

#include "engine/errors.h"
#include "engine/statistics/curves/lane_sums.h"

#include <utility>

namespace sympatry {

LabelledPairs::LabelledPairs(const PairCounter& counter, std::span<const Point> points,
                             const PointMask& canBeCentre, const PointMask& canBeTarget,
                             const std::stop_token& stop, std::size_t termBudget)
    : m_counter(counter), m_spots(points), m_pointCount(static_cast<std::uint32_t>(points.size())) {
    for (std::uint32_t i = 0; i < m_pointCount; ++i) {
        if (canBeTarget[i]) {
            m_targetPlaces.push_back(points[i]);
            m_targetPoints.push_back(i);
        }
    }
    PairCounter::Scanner scanner(counter, m_targetPlaces);
    std::vector<Term> terms;
    for (std::size_t spot = 0, stored = 0; spot < m_spots.size() && stored < termBudget; ++spot) {
        throwIfStopped(stop);
        terms.clear();
        const auto first = canBeCentre.begin();
        if (std::find(first + m_spots.begin(spot), first + m_spots.end(spot), true) !=
            first + m_spots.end(spot))
            findTerms(scanner, spot, terms);
        stored += terms.size();
        m_storedRows.push_back(terms);
    }
}

void LabelledPairs::findTerms(PairCounter::Scanner& scanner, std::size_t spot,
                              std::vector<Term>& terms) const {
    terms.clear();
    scanner.forEachTerm(m_spots.places()[spot], [&](std::uint32_t target, std::uint32_t slot, double weight) {
        Term& term = terms.emplace_back();
        term.target = target == PairCounter::anyTarget ? m_pointCount : m_targetPoints[target];
        term.slot = slot;
        term.weight = weight;
    });
}

std::vector<PairTotals> LabelledPairs::count(std::span<const LaneMask> centres,
                                             std::span<const LaneMask> targets, std::size_t labellings,
                                             const std::stop_token& stop) const {
    // The extra mask is the target of the terms that always count.
    std::vector<LaneMask> targetMasks(targets.begin(), targets.end());
    targetMasks.push_back(~LaneMask{0});

    LaneSums sums(m_counter.slotCount());
    std::optional<PairCounter::Scanner> scanner;
    if (m_storedRows.size() < m_spots.size())
        scanner.emplace(m_counter, m_targetPlaces);
    std::vector<Term> found;
    for (std::size_t spot = 0; spot < m_spots.size(); ++spot) {
        throwIfStopped(stop);
        const auto stack = centres.subspan(m_spots.begin(spot), m_spots.count(spot));
        if (std::ranges::all_of(stack, [](LaneMask mask) { return mask == 0; }))
            continue;
        if (spot >= m_storedRows.size())
            findTerms(*scanner, spot, found);
        const std::vector<Term>& terms = spot < m_storedRows.size() ? m_storedRows[spot] : found;
        for (std::uint32_t centre = m_spots.begin(spot); centre < m_spots.end(spot); ++centre) {
            // A point is not its own neighbour.
            const LaneMask own = std::exchange(targetMasks[centre], 0);
            sums.add(terms, centres[centre], targetMasks);
            targetMasks[centre] = own;
        }
    }

    std::vector<PairTotals> totals;
    totals.reserve(labellings);
    for (std::size_t lane = 0; lane < labellings; ++lane)
        totals.push_back(m_counter.totals(sums.lane(lane)));
    return totals;
}

} // namespace sympatry
