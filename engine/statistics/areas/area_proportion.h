#pragma once

#include "engine/geometry/unit_map.h"

#include <mutex>
#include <stop_token>

namespace sympatry {

/// The positive area proportion function. In a labelling, 1 marks a positive unit and 0 any other.
class AreaProportion {
public:
    static constexpr std::size_t defaultTermBudget = 50'000'000;

    /// One centre for each unit. The units must outlive this object. If the areas that each disc shares with
    /// each unit fit `termBudget`, they are kept; otherwise every labelling walks the tree.
    AreaProportion(const UnitMap& units, std::vector<Point> centres, std::vector<double> radii,
                   std::size_t termBudget = defaultTermBudget);

    const std::vector<Point>& centres() const { return m_centres; }
    /// M_i at each radius, for each positive unit in turn. NaN where the disc misses the study area.
    std::vector<double> ofUnits(std::span<const Label> labels, const std::stop_token& stop) const;
    /// M at each radius.
    void evaluate(std::span<const Label> labels, std::span<double> values, const std::stop_token& stop) const;

private:
    /// What is known of one centre's discs, worked out when it is first needed.
    struct Discs {
        std::once_flag prepared;
        std::vector<double> studyAreas;
        /// For each radius: the units that it is the first to hold whole, then those that it cuts.
        std::vector<std::uint32_t> units;
        std::vector<double> areas;
        std::vector<std::uint32_t> ends;
    };
    /// A weight of 0 or 1 for each unit, and the running total of the weighted areas in the tree's order.
    struct Weights {
        std::vector<double> ofUnit;
        std::vector<double> running;
    };

    Weights weigh(std::span<const Label> labels) const;
    void storeTerms(Point centre, Discs& discs) const;
    void sum(std::size_t unit, const Weights& weights, std::span<double> areas) const;

    const UnitMap& m_units;
    std::vector<Point> m_centres;
    std::vector<double> m_radii;
    bool m_storesTerms;
    Weights m_everything;
    mutable std::vector<Discs> m_discs;
};

} // namespace sympatry
