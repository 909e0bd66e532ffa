#include "engine/statistics/areas/disc_terms.h"

#include "engine/errors.h"

#include <bit>

namespace sympatry {
namespace {

double squaredGap(const Box& a, const Box& b) {
    const Point gap{std::max({a.low.x - b.high.x, 0.0, b.low.x - a.high.x}),
                    std::max({a.low.y - b.high.y, 0.0, b.low.y - a.high.y})};
    return dot(gap, gap);
}

} // namespace

DiscTerms::DiscTerms(const UnitMap& units, std::span<const double> radii, std::stop_token stop)
    : m_units(units), m_radii(radii), m_stop(std::move(stop)), m_awaited(mostCentres * radii.size()) {}

void DiscTerms::makeRoom(std::size_t termsOfEach) {
    if (termsOfEach <= m_room)
        return;
    // An odd number of cache lines, so that the rows do not compete for the same places in the cache.
    const std::size_t room = 2 * std::max(termsOfEach, m_units.size()) / 32 * 32 + 48;
    const auto widen = [&]<class T>(std::unique_ptr<T[]>& rows) {
        auto wider = std::make_unique_for_overwrite<T[]>(mostCentres * room);
        for (std::size_t centre = 0; centre < mostCentres; ++centre)
            std::copy_n(rows.get() + centre * m_room, m_counts[centre], wider.get() + centre * room);
        rows = std::move(wider);
    };
    widen(m_targets);
    widen(m_places);
    widen(m_areas);
    m_room = room;
}

void DiscTerms::find(std::span<const Point> centres) {
    m_counts = {};
    const BoxReach reach(centres);
    const Box all = Box::around(centres);
    std::vector<BoxReach::Masks> masks(m_radii.size());
    double gap = 0;
    // An upper bound, made exact only when it no longer fits.
    std::size_t longestRow = 0;
    m_units.tree().walk(
        [&](const BoxTree::Node& node) {
            return (gap = squaredGap(node.box, all)) < m_radii.back() * m_radii.back();
        },
        [&](std::uint32_t unit) {
            throwIfStopped(m_stop);
            const auto first = std::ranges::partition_point(m_radii, [&](double r) { return r * r <= gap; });
            const std::size_t radii =
                reach.classify(m_units.shape(unit).bounds(), {first, m_radii.end()}, masks);
            longestRow += radii;
            if (longestRow > m_room) {
                longestRow = std::ranges::max(m_counts) + radii;
                makeRoom(longestRow + m_room / 8);
            }
            addUnit(unit, centres, std::span(masks).first(radii),
                    static_cast<std::uint32_t>(first - m_radii.begin()));
        });
}

void DiscTerms::addUnit(std::uint32_t unit, std::span<const Point> centres,
                        std::span<const BoxReach::Masks> masks, std::uint32_t firstRadius) {
    const Region& shape = m_units.shape(unit);
    const auto addTerm = [&](int centre, std::uint32_t slot) {
        const std::size_t at = static_cast<std::size_t>(centre) * m_room + m_counts[centre]++;
        m_targets[at] = unit;
        m_places[at] = slot;
        return at;
    };
    m_discs.clear();
    std::size_t cuts = 0;
    std::uint64_t held = 0;
    for (std::uint32_t k = firstRadius; const auto [meets, holds] : masks) {
        for (std::uint64_t left = holds & ~held; left != 0; left &= left - 1)
            m_areas[addTerm(std::countr_zero(left), 2 * k)] = shape.area();
        for (std::uint64_t left = meets & ~holds; left != 0; left &= left - 1) {
            m_awaited[cuts++] = addTerm(std::countr_zero(left), 2 * k + 1);
            m_discs.add(centres[std::countr_zero(left)], m_radii[k]);
        }
        held = holds;
        ++k;
    }
    const std::span<const double> areas = m_discs.within(shape);
    for (std::size_t i = 0; i < cuts; ++i)
        m_areas[m_awaited[i]] = areas[i];
}

Terms DiscTerms::around(std::size_t centre) const {
    const std::size_t first = centre * m_room;
    const std::size_t count = m_counts[centre];
    return {
        {m_targets.get() + first, count}, {m_places.get() + first, count}, {m_areas.get() + first, count}};
}

} // namespace sympatry
