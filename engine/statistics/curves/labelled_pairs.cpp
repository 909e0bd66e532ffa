#include "engine/statistics/curves/labelled_pairs.h"

#include "engine/errors.h"

namespace sympatry {
namespace {

/// A block of this many stays in the cache while it is sorted.
constexpr std::size_t blockTerms = 32'768;

std::vector<Point> placesOf(std::span<const Point> points, const PointMask& wanted) {
    std::vector<Point> places;
    for (std::size_t i = 0; i < points.size(); ++i)
        if (wanted[i])
            places.push_back(points[i]);
    return places;
}

/// One for each 64 labellings. The first half of its slots sums weights, and the second counts the terms of
/// weight 1; apart, neither depends on where a block ends.
struct GroupSums {
    std::vector<LaneSums> groups;

    void operator+=(const GroupSums& other) {
        for (std::size_t i = 0; i < groups.size(); ++i)
            groups[i] += other.groups[i];
    }

    std::vector<double> lane(std::size_t index) const {
        std::vector<double> sums = groups[index / LaneSums::lanes].lane(index % LaneSums::lanes);
        const std::size_t slots = sums.size() / 2;
        for (std::size_t slot = 0; slot < slots; ++slot)
            sums[slot] += sums[slots + slot];
        sums.resize(slots);
        return sums;
    }
};

} // namespace

LabelledPairs::LabelledPairs(const PairCounter& counter, std::span<const Point> points,
                             const PointMask& canBeCentre, const PointMask& canBeTarget)
    : m_counter(counter), m_points(points), m_targetPlaces(placesOf(points, canBeTarget)),
      m_grid(counter.gridOf(m_targetPlaces)),
      m_parts(static_cast<std::size_t>(std::ranges::count(canBeCentre, true)), 256) {
    for (std::uint32_t i = 0; i < points.size(); ++i) {
        if (canBeCentre[i])
            m_centres.push_back(
                {i, canBeTarget[i] ? static_cast<std::uint32_t>(m_targets.size()) : DiscFilter::nobody});
        if (canBeTarget[i])
            m_targets.push_back(i);
    }
}

void LabelledPairs::storeTerms(const std::stop_token& stop, std::size_t budget) const {
    m_stored.store([&] {
        std::vector<StoredPart> stored(m_parts.size());
        std::atomic<std::size_t> terms = 0;
        shareWork(m_parts.size(), [&](const NextPart& next) {
            PairCounter::Scanner scanner(m_counter, m_targetPlaces, m_grid);
            TermSorter sorter;
            while (const auto part = next()) {
                auto& [blocks, centres] = stored[*part];
                for (std::size_t i = m_parts.begin(*part); i < m_parts.end(*part) && terms < budget;
                     ++i, ++centres) {
                    throwIfStopped(stop);
                    if (sorter.size() >= blockTerms)
                        blocks.push_back(sorter.take(2 * m_counter.slotCount()));
                    const Terms around =
                        scanner.termsAround(m_points[m_centres[i].point], m_centres[i].asTarget);
                    sorter.add(m_centres[i].point, around, static_cast<std::uint32_t>(m_counter.slotCount()));
                    terms += around.weights.size();
                }
                blocks.push_back(sorter.take(2 * m_counter.slotCount()));
            }
        });
        return stored;
    });
}

std::vector<PairTotals> LabelledPairs::count(std::span<const WideMask> centres,
                                             std::span<const WideMask> targets, std::size_t labellings,
                                             const std::stop_token& stop) const {
    const std::size_t groups = (labellings + LaneSums::lanes - 1) / LaneSums::lanes;
    const auto slots = static_cast<std::uint32_t>(m_counter.slotCount());
    std::vector<WideMask> targetMasks(m_targets.size() + 1);
    std::ranges::transform(m_targets, targetMasks.begin(),
                           [&](std::uint32_t point) { return targets[point]; });
    // The extra mask is the target of the terms that always count.
    targetMasks.back().fill(~LaneMask{0});

    const std::vector<StoredPart>* stored = m_stored.get();
    OrderedTotal<GroupSums> all;
    shareWork(m_parts.size(), [&](const NextPart& next) {
        std::optional<PairCounter::Scanner> scanner;
        TermSorter sorter;
        while (const auto part = next()) {
            GroupSums sums{std::vector(groups, LaneSums(std::size_t{2} * slots))};
            const auto add = [&](const TermBlock& block) {
                throwIfStopped(stop);
                LaneSums::addToEach(sums.groups, block, centres, targetMasks, slots);
            };
            std::size_t i = m_parts.begin(*part);
            if (stored) {
                std::ranges::for_each((*stored)[*part].blocks, add);
                i += (*stored)[*part].centres;
            }
            for (; i < m_parts.end(*part); ++i) {
                const auto [point, asTarget] = m_centres[i];
                if (centres[point] == WideMask{})
                    continue;
                if (!scanner)
                    scanner.emplace(m_counter, m_targetPlaces, m_grid);
                sorter.add(point, scanner->termsAround(m_points[point], asTarget), slots);
                if (sorter.size() >= blockTerms)
                    add(sorter.take(std::size_t{2} * slots));
            }
            add(sorter.take(std::size_t{2} * slots));
            all.add(*part, std::move(sums));
        }
    });
    std::vector<PairTotals> totals;
    totals.reserve(labellings);
    for (std::size_t lane = 0; lane < labellings; ++lane)
        totals.push_back(m_counter.totals(all.total().lane(lane)));
    return totals;
}

} // namespace sympatry
