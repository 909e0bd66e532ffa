#include "engine/statistics/curves/labelled_pairs.h"

#include "engine/errors.h"
#include "engine/statistics/curves/lane_sums.h"

#include <numeric>

namespace sympatry {

class LabelledPairs::BlockFinder {
public:
    explicit BlockFinder(const LabelledPairs& pairs)
        : m_pairs(pairs), m_scanner(pairs.m_counter, pairs.m_targetPlaces) {}

    /// Takes centres from `next` on, until the block is full. The block is valid until the next call.
    template <class IsCentre>
    const Block& find(std::uint32_t& next, IsCentre&& isCentre, const std::stop_token& stop) {
        m_found.clear();
        for (; next < m_pairs.m_points.size() && m_found.size() < blockTerms; ++next) {
            throwIfStopped(stop);
            if (isCentre(next))
                addTermsOf(next);
        }
        sortBySlot();
        return m_block;
    }

private:
    static constexpr std::size_t blockTerms = 16'384;

    struct Found {
        Term term;
        std::uint32_t slot;
    };

    void addTermsOf(std::uint32_t centre) {
        const auto always = static_cast<std::uint32_t>(m_pairs.m_points.size());
        m_scanner.forEachTerm(
            m_pairs.m_points[centre], [&](std::uint32_t target, std::uint32_t slot, double weight) {
                const std::uint32_t point =
                    target == PairCounter::anyTarget ? always : m_pairs.m_targetPoints[target];
                if (point == centre)
                    return;
                Found& found = m_found.emplace_back();
                found.term.centre = centre;
                found.term.target = point;
                found.term.weight = weight;
                found.slot = slot;
            });
    }

    // Stable, so where one block ends and the next begins cannot change a sum.
    void sortBySlot() {
        std::vector<std::uint32_t>& places = m_block.slotEnds;
        places.assign(m_pairs.m_counter.slotCount(), 0);
        for (const Found& found : m_found)
            ++places[found.slot];
        std::exclusive_scan(places.begin(), places.end(), places.begin(), 0U);
        m_block.terms.resize(m_found.size());
        for (const Found& found : m_found)
            m_block.terms[places[found.slot]++] = found.term;
    }

    const LabelledPairs& m_pairs;
    PairCounter::Scanner m_scanner;
    std::vector<Found> m_found;
    Block m_block;
};

LabelledPairs::LabelledPairs(const PairCounter& counter, std::span<const Point> points,
                             const PointMask& canBeCentre, const PointMask& canBeTarget,
                             const std::stop_token& stop, std::size_t termBudget)
    : m_counter(counter), m_points(points.begin(), points.end()) {
    for (std::uint32_t i = 0; i < points.size(); ++i) {
        if (canBeTarget[i]) {
            m_targetPlaces.push_back(points[i]);
            m_targetPoints.push_back(i);
        }
    }
    BlockFinder finder(*this);
    const auto isCentre = [&](std::uint32_t point) -> bool { return canBeCentre[point]; };
    for (std::size_t stored = 0; m_firstUnstored < points.size() && stored < termBudget;)
        stored += m_storedBlocks.emplace_back(finder.find(m_firstUnstored, isCentre, stop)).terms.size();
}

std::vector<PairTotals> LabelledPairs::count(std::span<const LaneMask> centres,
                                             std::span<const LaneMask> targets, std::size_t labellings,
                                             const std::stop_token& stop) const {
    // The extra mask is the target of the terms that always count.
    std::vector<LaneMask> targetMasks(targets.begin(), targets.end());
    targetMasks.push_back(~LaneMask{0});

    LaneSums sums(m_counter.slotCount());
    for (const Block& block : m_storedBlocks) {
        throwIfStopped(stop);
        sums.add(block, centres, targetMasks);
    }
    if (m_firstUnstored < m_points.size()) {
        BlockFinder finder(*this);
        const auto isCentre = [&](std::uint32_t point) { return centres[point] != 0; };
        for (std::uint32_t next = m_firstUnstored; next < m_points.size();)
            sums.add(finder.find(next, isCentre, stop), centres, targetMasks);
    }

    std::vector<PairTotals> totals;
    totals.reserve(labellings);
    for (std::size_t lane = 0; lane < labellings; ++lane)
        totals.push_back(m_counter.totals(sums.lane(lane)));
    return totals;
}

} // namespace sympatry
