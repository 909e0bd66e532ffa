#pragma once

#include "engine/geometry/box_reach.h"
#include "engine/geometry/disc_areas.h"
#include "engine/terms.h"
#include "engine/units/unit_map.h"

#include <stop_token>

namespace sympatry {

/// The areas that units share with the discs around some centres, for one thread.
///
/// Slot 2k has the units that radius k is the first to hold whole, and slot 2k + 1 the parts of those that it
/// cuts.
class DiscTerms {
public:
    static constexpr std::size_t mostCentres = BoxReach::mostCentres;

    /// The units and the radii must outlive this object.
    DiscTerms(const UnitMap& units, std::span<const double> radii, std::stop_token stop);

    /// Centres that lie close together are quickest. The terms of one do not depend on the others.
    void find(std::span<const Point> centres);
    Terms around(std::size_t centre) const;

private:
    void addUnit(std::uint32_t unit, std::span<const Point> centres, std::span<const BoxReach::Masks> masks,
                 std::uint32_t firstRadius);
    void makeRoom(std::size_t termsOfEach);

    const UnitMap& m_units;
    std::span<const double> m_radii;
    std::stop_token m_stop;
    DiscAreas m_discs;

    /// Each centre has a row of `m_room` places in these three. They are not cleared, so spare room costs
    /// nothing.
    std::unique_ptr<std::uint32_t[]> m_targets;
    std::unique_ptr<std::uint32_t[]> m_places;
    std::unique_ptr<double[]> m_areas;
    std::size_t m_room = 0;
    std::array<std::uint32_t, mostCentres> m_counts{};

    /// Where the area of each of the discs belongs.
    std::vector<std::size_t> m_awaited;
};

} // namespace sympatry
