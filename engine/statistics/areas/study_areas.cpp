#include "engine/statistics/areas/study_areas.h"

#include "engine/errors.h"
#include "engine/geometry/box_reach.h"
#include "engine/geometry/disc_areas.h"

#include <bit>

namespace sympatry {
namespace {

constexpr std::size_t groupSize = BoxReach::mostCentres;

} // namespace

StudyAreas::StudyAreas(const UnitMap& units, std::span<const Point> centres, std::span<const double> radii)
    : m_units(units), m_centres(centres), m_radii(radii), m_places(units.size()),
      m_groups((units.size() + groupSize - 1) / groupSize) {
    for (std::uint32_t place = 0; const std::uint32_t unit : units.tree().order()) {
        m_places[unit] = place++;
        m_running.push_back(m_running.back() + units.shape(unit).area());
    }
}

std::vector<double> StudyAreas::around(std::uint32_t unit, Foresight foresight,
                                       const std::stop_token& stop) const {
    const std::size_t first = m_places[unit] / groupSize * groupSize;
    const auto& group = m_groups[first / groupSize];
    if (!group.get() && foresight == Foresight::OneUnit)
        return measure({&unit, 1}, stop);
    group.store([&] {
        return measure(
            std::span(m_units.tree().order()).subspan(first, std::min(groupSize, m_units.size() - first)),
            stop);
    });
    const auto own =
        std::span(*group.get()).subspan((m_places[unit] - first) * m_radii.size(), m_radii.size());
    return {own.begin(), own.end()};
}

std::vector<double> StudyAreas::measure(std::span<const std::uint32_t> units,
                                        const std::stop_token& stop) const {
    std::vector<Point> centres(units.size());
    std::ranges::transform(units, centres.begin(), [this](std::uint32_t unit) { return m_centres[unit]; });
    const BoxReach reach(centres);
    DiscAreas discs;
    std::vector<double> areas(units.size() * m_radii.size());
    for (std::size_t k = 0; k < m_radii.size(); ++k) {
        throwIfStopped(stop);
        const auto areaOf = [&](std::uint64_t discsLeft) -> double& {
            return areas[std::countr_zero(discsLeft) * m_radii.size() + k];
        };
        // For each node on the way down, where it ends and which discs cut it.
        std::vector<std::pair<std::size_t, std::uint64_t>> path{{m_units.size(), ~std::uint64_t{0}}};
        m_units.tree().walk(
            [&](const BoxTree::Node& node) {
                while (path.back().first <= node.begin)
                    path.pop_back();
                BoxReach::Masks masks{};
                reach.classify(node.box, m_radii.subspan(k, 1), {&masks, 1});
                for (std::uint64_t left = path.back().second & masks.holds; left != 0; left &= left - 1)
                    areaOf(left) += m_running[node.end] - m_running[node.begin];
                return path.emplace_back(node.end, path.back().second & masks.meets & ~masks.holds).second !=
                       0;
            },
            [&](std::uint32_t cut) {
                discs.clear();
                for (std::uint64_t left = path.back().second; left != 0; left &= left - 1)
                    discs.add(centres[std::countr_zero(left)], m_radii[k]);
                for (std::uint64_t left = path.back().second;
                     const double area : discs.within(m_units.shape(cut))) {
                    areaOf(left) += area;
                    left &= left - 1;
                }
            });
    }
    return areas;
}

} // namespace sympatry
