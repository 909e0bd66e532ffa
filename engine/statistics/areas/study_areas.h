#pragma once

#include "engine/statistics/stored_once.h"
#include "engine/units/unit_map.h"

#include <span>
#include <stop_token>

namespace sympatry {

/// The area of all units within the discs around each unit's centre, for maps too large to keep every
/// overlap.
class StudyAreas {
public:
    /// Whether other units are likely to be asked for. Close centres share a walk.
    enum class Foresight { OneUnit, Neighbours };

    /// All three must outlive this object.
    StudyAreas(const UnitMap& units, std::span<const Point> centres, std::span<const double> radii);

    /// One for each radius, whatever the foresight.
    std::vector<double> around(std::uint32_t unit, Foresight foresight, const std::stop_token& stop) const;

private:
    /// Unit by unit, radius by radius.
    std::vector<double> measure(std::span<const std::uint32_t> units, const std::stop_token& stop) const;

    const UnitMap& m_units;
    std::span<const Point> m_centres;
    std::span<const double> m_radii;
    /// Each unit's place in the tree's order, and the total area before each place.
    std::vector<std::uint32_t> m_places;
    std::vector<double> m_running{0};
    std::vector<StoredOnce<std::vector<double>>> m_groups;
};

} // namespace sympatry
