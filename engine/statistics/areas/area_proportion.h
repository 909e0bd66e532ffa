#pragma once

#include "engine/statistics/areas/study_areas.h"
#include "engine/statistics/lane_sums.h"
#include "engine/statistics/stored_once.h"
#include "engine/units/unit_map.h"

#include <stop_token>

namespace sympatry {

/// The positive area proportion function. In a labelling, 1 marks a positive unit and 0 any other.
///
/// M(r) is the mean, over positive units, of the positive share of the study area within r of the unit's
/// centre, divided by the positive share of the whole study area (Self et al. 2023).
class AreaProportion {
public:
    static constexpr std::size_t defaultTermBudget = 50'000'000;

    /// One centre for each unit. The units must outlive this object. If the areas that each disc shares with
    /// each unit fit `termBudget`, one pass over them serves 64 labellings; otherwise each walks the tree.
    AreaProportion(const UnitMap& units, std::vector<Point> centres, std::vector<double> radii,
                   std::size_t termBudget = defaultTermBudget);

    const std::vector<Point>& centres() const { return m_centres; }
    /// M_i at each radius, for each positive unit in turn. NaN where the disc misses the study area.
    std::vector<double> ofUnits(std::span<const Label> labels, const std::stop_token& stop,
                                StudyAreas::Foresight foresight = StudyAreas::Foresight::OneUnit) const;
    /// M at each radius, from what ofUnits() gave.
    static void average(std::span<const double> ofUnits, std::span<double> values);
    void evaluate(std::span<const Label> labels, std::span<double> values, const std::stop_token& stop) const;

    bool usesLanes() const { return m_usesLanes; }
    /// These two only if usesLanes(). There is a mask for each unit, and a curve for each lane in use.
    void evaluate(std::span<const LaneMask> positives, std::span<const std::span<double>> curves,
                  const std::stop_token& stop) const;
    void storeTerms(const std::stop_token& stop) const;

private:
    struct StoredDiscs {
        TermBlock terms;
        std::vector<double> studyAreas;
    };
    /// The running total, in the tree's order, of the areas of the units that count.
    using RunningAreas = std::vector<double>;
    class LaneReader;

    RunningAreas runningAreas(std::span<const Label> labels) const;
    double walkTree(std::size_t unit, double radius, const RunningAreas& running) const;
    double shareOf(double area, double studyArea, std::size_t radius) const;

    const UnitMap& m_units;
    std::vector<Point> m_centres;
    std::vector<double> m_radii;
    bool m_usesLanes;
    double m_wholeArea;
    /// With lanes: for each unit, unless room ran out.
    StoredOnce<std::vector<std::optional<StoredDiscs>>> m_stored;
    /// Without lanes.
    StudyAreas m_studyAreas;
};

} // namespace sympatry
