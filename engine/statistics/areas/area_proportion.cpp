#include "engine/statistics/areas/area_proportion.h"

#include "engine/errors.h"
#include "engine/geometry/region_measures.h"
#include "engine/shared_work.h"
#include "engine/statistics/areas/disc_terms.h"

#include <bit>

namespace sympatry {
namespace {

constexpr std::size_t mostStoredTerms = 24'000'000;

/// Cuts units that are in the tree's order into groups, whose centres therefore lie close together.
Parts groupsOf(std::size_t units) {
    return Parts::ofAtMost(units, DiscTerms::mostCentres);
}

/// From the sums of the slots of DiscTerms, calls use(radius, area).
template <class SumOf, class Use>
void forEachDisc(std::size_t radii, SumOf sumOf, Use use) {
    double whole = 0;
    for (std::size_t k = 0; k < radii; ++k) {
        whole += sumOf(2 * k);
        use(k, whole + sumOf(2 * k + 1));
    }
}

std::vector<double> studyAreasOf(const Terms& terms, std::size_t radii) {
    std::vector<double> sums(2 * radii);
    for (std::size_t i = 0; i < terms.weights.size(); ++i)
        sums[terms.places[i]] += terms.weights[i];
    std::vector<double> areas(radii);
    forEachDisc(
        radii, [&](std::size_t slot) { return sums[slot]; },
        [&](std::size_t k, double area) { areas[k] = area; });
    return areas;
}

} // namespace

/// One thread's pass over the discs of the units that are positive in some lane.
class AreaProportion::LaneReader {
public:
    LaneReader(const AreaProportion& function, std::span<const LaneMask> positives,
               const std::stop_token& stop)
        : m_function(function), m_positives(positives), m_stored(function.m_stored.get()),
          m_terms(function.m_units, function.m_radii, stop), m_sums(2 * function.m_radii.size()) {}

    /// Calls use(unit, lane, radius, share) with the positives' share of the study area in each disc.
    template <class Use>
    void read(std::span<const std::uint32_t> units, Use use) {
        const std::size_t radii = m_function.m_radii.size();
        std::vector<Point> unstored;
        for (const std::uint32_t unit : units)
            if (m_positives[unit] != 0 && !storedFor(unit))
                unstored.push_back(m_function.m_centres[unit]);
        if (!unstored.empty())
            m_terms.find(unstored);
        std::size_t found = 0;
        for (const std::uint32_t unit : units) {
            if (m_positives[unit] == 0)
                continue;
            m_sums.clear();
            std::vector<double> studyAreas;
            if (const StoredDiscs* stored = storedFor(unit)) {
                m_sums.add(stored->terms, m_positives, m_positives);
                studyAreas = stored->studyAreas;
            } else {
                const Terms terms = m_terms.around(found++);
                m_sums.add(terms, m_positives[unit], m_positives);
                studyAreas = studyAreasOf(terms, radii);
            }
            for (LaneMask left = m_positives[unit]; left != 0; left &= left - 1) {
                const auto lane = static_cast<std::size_t>(std::countr_zero(left));
                forEachDisc(
                    radii, [&](std::size_t slot) { return m_sums.at(slot, lane); },
                    [&](std::size_t k, double area) {
                        use(unit, lane, k, m_function.shareOf(area, studyAreas[k], k));
                    });
            }
        }
    }

private:
    const StoredDiscs* storedFor(std::uint32_t unit) const {
        return m_stored && (*m_stored)[unit] ? &*(*m_stored)[unit] : nullptr;
    }

    const AreaProportion& m_function;
    std::span<const LaneMask> m_positives;
    const std::vector<std::optional<StoredDiscs>>* m_stored;
    DiscTerms m_terms;
    LaneSums m_sums;
};

AreaProportion::AreaProportion(const UnitMap& units, std::vector<Point> centres, std::vector<double> radii,
                               std::size_t termBudget)
    : m_units(units), m_centres(std::move(centres)), m_radii(std::move(radii)),
      m_wholeArea(runningAreas(std::vector<Label>(units.size(), 1)).back()),
      m_studyAreas(units, m_centres, m_radii) {
    // A circle cuts about 4√N of N units at most.
    const auto count = static_cast<double>(units.size());
    m_usesLanes = count * (count + 4 * static_cast<double>(m_radii.size()) * std::sqrt(count)) <=
                  static_cast<double>(termBudget);
}

AreaProportion::RunningAreas AreaProportion::runningAreas(std::span<const Label> labels) const {
    RunningAreas running{0};
    running.reserve(labels.size() + 1);
    for (const std::uint32_t unit : m_units.tree().order())
        running.push_back(running.back() + (labels[unit] != 0 ? m_units.shape(unit).area() : 0));
    return running;
}

double AreaProportion::shareOf(double area, double studyArea, std::size_t radius) const {
    const bool meets = studyArea > 1e-12 * m_radii[radius] * m_radii[radius];
    return meets ? area / studyArea : std::numeric_limits<double>::quiet_NaN();
}

double AreaProportion::walkTree(std::size_t unit, double radius, const RunningAreas& running) const {
    const Point centre = m_centres[unit];
    double area = 0;
    m_units.tree().walk(
        [&](const BoxTree::Node& node) {
            const double inNode = running[node.end] - running[node.begin];
            if (inNode == 0 || node.box.squaredNearest(centre) >= radius * radius)
                return false;
            const bool isCut = node.box.squaredFarthest(centre) > radius * radius;
            area += isCut ? 0 : inNode;
            return isCut;
        },
        [&](std::uint32_t cut) { area += areaWithin(m_units.shape(cut), centre, radius); });
    return area;
}

std::vector<double> AreaProportion::ofUnits(std::span<const Label> labels, const std::stop_token& stop,
                                            StudyAreas::Foresight foresight) const {
    const RunningAreas positive = runningAreas(labels);
    const double overall = positive.back() / m_wholeArea;
    std::vector<std::uint32_t> positives;
    std::vector<std::size_t> firstValues(labels.size());
    for (const std::uint32_t unit : m_units.tree().order())
        if (labels[unit] != 0)
            positives.push_back(unit);
    for (std::size_t unit = 1; unit < labels.size(); ++unit)
        firstValues[unit] = firstValues[unit - 1] + labels[unit - 1] * m_radii.size();

    std::vector<double> values(positives.size() * m_radii.size());
    const Parts parts = groupsOf(positives.size());
    if (m_usesLanes) {
        const std::vector<LaneMask> masks(labels.begin(), labels.end());
        shareWork(parts.size(), [&](const NextPart& next) {
            LaneReader reader(*this, masks, stop);
            while (const auto part = next()) {
                throwIfStopped(stop);
                reader.read(parts.of(*part, positives),
                            [&](std::uint32_t unit, std::size_t, std::size_t k, double share) {
                                values[firstValues[unit] + k] = share / overall;
                            });
            }
        });
        return values;
    }
    forEachShared(parts, [&](std::size_t i) {
        throwIfStopped(stop);
        const std::uint32_t unit = positives[i];
        const std::vector<double> studyAreas = m_studyAreas.around(unit, foresight, stop);
        for (std::size_t k = 0; k < m_radii.size(); ++k)
            values[firstValues[unit] + k] =
                shareOf(walkTree(unit, m_radii[k], positive), studyAreas[k], k) / overall;
    });
    return values;
}

void AreaProportion::average(std::span<const double> ofUnits, std::span<double> values) {
    for (std::size_t k = 0; k < values.size(); ++k) {
        double total = 0;
        double count = 0;
        for (std::size_t i = k; i < ofUnits.size(); i += values.size()) {
            total += std::isnan(ofUnits[i]) ? 0 : ofUnits[i];
            count += std::isnan(ofUnits[i]) ? 0 : 1;
        }
        values[k] = total / count;
    }
}

void AreaProportion::evaluate(std::span<const Label> labels, std::span<double> values,
                              const std::stop_token& stop) const {
    average(ofUnits(labels, stop, StudyAreas::Foresight::Neighbours), values);
}

void AreaProportion::evaluate(std::span<const LaneMask> positives, std::span<const std::span<double>> curves,
                              const std::stop_token& stop) const {
    // For each radius the sum of the shares, then for each their number, then the positive area.
    const std::size_t radii = m_radii.size();
    const Parts parts = groupsOf(m_units.size());
    OrderedTotal<LaneSums> all;
    shareWork(parts.size(), [&](const NextPart& next) {
        LaneReader reader(*this, positives, stop);
        while (const auto part = next()) {
            throwIfStopped(stop);
            LaneSums sums(2 * radii + 1);
            reader.read(parts.of(*part, m_units.tree().order()),
                        [&](std::uint32_t unit, std::size_t lane, std::size_t k, double share) {
                            if (k == 0)
                                sums.at(2 * radii, lane) += m_units.shape(unit).area();
                            if (std::isnan(share))
                                return;
                            sums.at(k, lane) += share;
                            sums.at(radii + k, lane) += 1;
                        });
            all.add(*part, std::move(sums));
        }
    });
    const LaneSums& sums = all.total();
    for (std::size_t lane = 0; lane < curves.size(); ++lane)
        for (std::size_t k = 0; k < radii; ++k)
            curves[lane][k] =
                sums.at(k, lane) / sums.at(radii + k, lane) / (sums.at(2 * radii, lane) / m_wholeArea);
}

void AreaProportion::storeTerms(const std::stop_token& stop) const {
    m_stored.store([&] {
        std::vector<std::optional<StoredDiscs>> stored(m_units.size());
        std::atomic<std::size_t> count = 0;
        const Parts parts = groupsOf(m_units.size());
        shareWork(parts.size(), [&](const NextPart& next) {
            DiscTerms terms(m_units, m_radii, stop);
            TermSorter sorter;
            for (auto part = next(); part && count < mostStoredTerms; part = next()) {
                throwIfStopped(stop);
                const std::span<const std::uint32_t> units = parts.of(*part, m_units.tree().order());
                std::vector<Point> centres(units.size());
                std::ranges::transform(units, centres.begin(),
                                       [&](std::uint32_t unit) { return m_centres[unit]; });
                terms.find(centres);
                for (std::size_t i = 0; i < units.size(); ++i) {
                    sorter.add(units[i], terms.around(i));
                    count += sorter.size();
                    stored[units[i]] = {sorter.take(2 * m_radii.size()),
                                        studyAreasOf(terms.around(i), m_radii.size())};
                }
            }
        });
        return stored;
    });
}

} // namespace sympatry
