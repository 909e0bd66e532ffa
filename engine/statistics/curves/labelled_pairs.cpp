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
                        blocks.push_back(sorter.take(m_counter.slotCount()));
                    const Terms around =
                        scanner.termsAround(m_points[m_centres[i].point], m_centres[i].asTarget);
                    sorter.add(m_centres[i].point, around);
                    terms += around.weights.size();
                }
                blocks.push_back(sorter.take(m_counter.slotCount()));
            }
        });
        return stored;
    });
}

std::vector<PairTotals> LabelledPairs::count(std::span<const LaneMask> centres,
                                             std::span<const LaneMask> targets, std::size_t labellings,
                                             const std::stop_token& stop) const {
    // The extra mask is the target of the terms that always count.
    std::vector<LaneMask> targetMasks(m_targets.size() + 1, ~LaneMask{0});
    std::ranges::transform(m_targets, targetMasks.begin(),
                           [&](std::uint32_t point) { return targets[point]; });

    const std::vector<StoredPart>* stored = m_stored.get();
    OrderedTotal<LaneSums> all;
    shareWork(m_parts.size(), [&](const NextPart& next) {
        std::optional<PairCounter::Scanner> scanner;
        while (const auto part = next()) {
            LaneSums sums(m_counter.slotCount());
            std::size_t i = m_parts.begin(*part);
            if (stored) {
                for (const TermBlock& block : (*stored)[*part].blocks) {
                    throwIfStopped(stop);
                    sums.add(block, centres, targetMasks);
                }
                i += (*stored)[*part].centres;
            }
            for (; i < m_parts.end(*part); ++i) {
                throwIfStopped(stop);
                const auto [point, asTarget] = m_centres[i];
                if (centres[point] == 0)
                    continue;
                if (!scanner)
                    scanner.emplace(m_counter, m_targetPlaces, m_grid);
                sums.add(scanner->termsAround(m_points[point], asTarget), centres[point], targetMasks);
            }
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
