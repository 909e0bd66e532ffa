#include "engine/statistics/areas/area_proportion.h"

#include "engine/errors.h"
#include "engine/geometry/region_measures.h"

namespace sympatry {

AreaProportion::AreaProportion(const UnitMap& units, std::vector<Point> centres, std::vector<double> radii,
                               std::size_t termBudget)
    : m_units(units), m_centres(std::move(centres)), m_radii(std::move(radii)),
      m_everything(weigh(std::vector<Label>(units.size(), 1))), m_discs(units.size()) {
    // A circle cuts about 4√N of N units at most.
    const auto count = static_cast<double>(units.size());
    m_storesTerms = count * (count + 4 * static_cast<double>(m_radii.size()) * std::sqrt(count)) <=
                    static_cast<double>(termBudget);
}

AreaProportion::Weights AreaProportion::weigh(std::span<const Label> labels) const {
    Weights weights{{labels.begin(), labels.end()}, {0}};
    weights.running.reserve(labels.size() + 1);
    for (const std::uint32_t unit : m_units.tree().order())
        weights.running.push_back(weights.running.back() +
                                  (labels[unit] != 0 ? m_units.shape(unit).area() : 0));
    return weights;
}

void AreaProportion::storeTerms(Point centre, Discs& discs) const {
    std::vector<std::vector<std::pair<std::uint32_t, double>>> groups(2 * m_radii.size());
    const double reach = m_radii.back() * m_radii.back();
    m_units.tree().walk([&](const BoxTree::Node& node) { return node.box.squaredNearest(centre) < reach; },
                        [&](std::uint32_t unit) {
                            const Region& shape = m_units.shape(unit);
                            const double nearest = std::sqrt(shape.bounds().squaredNearest(centre));
                            const double farthest = std::sqrt(shape.bounds().squaredFarthest(centre));
                            for (std::size_t k = 0; k < m_radii.size(); ++k) {
                                if (m_radii[k] >= farthest) {
                                    groups[2 * k].emplace_back(unit, shape.area());
                                    return;
                                }
                                if (m_radii[k] > nearest)
                                    groups[2 * k + 1].emplace_back(unit,
                                                                   areaWithin(shape, centre, m_radii[k]));
                            }
                        });
    for (const auto& group : groups) {
        for (const auto& [unit, area] : group) {
            discs.units.push_back(unit);
            discs.areas.push_back(area);
        }
        discs.ends.push_back(static_cast<std::uint32_t>(discs.units.size()));
    }
    discs.units.shrink_to_fit();
    discs.areas.shrink_to_fit();
}

void AreaProportion::sum(std::size_t unit, const Weights& weights, std::span<double> areas) const {
    const Discs& discs = m_discs[unit];
    const Point centre = m_centres[unit];
    std::uint32_t term = 0;
    const auto upTo = [&](std::uint32_t end) {
        double total = 0;
        for (; term < end; ++term)
            total += weights.ofUnit[discs.units[term]] * discs.areas[term];
        return total;
    };
    double whole = 0;
    for (std::size_t k = 0; k < m_radii.size(); ++k) {
        if (m_storesTerms) {
            whole += upTo(discs.ends[2 * k]);
            areas[k] = whole + upTo(discs.ends[2 * k + 1]);
            continue;
        }
        const double squared = m_radii[k] * m_radii[k];
        areas[k] = 0;
        m_units.tree().walk(
            [&](const BoxTree::Node& node) {
                const double inNode = weights.running[node.end] - weights.running[node.begin];
                if (inNode == 0 || node.box.squaredNearest(centre) >= squared)
                    return false;
                const bool isCut = node.box.squaredFarthest(centre) > squared;
                areas[k] += isCut ? 0 : inNode;
                return isCut;
            },
            [&](std::uint32_t cut) { areas[k] += areaWithin(m_units.shape(cut), centre, m_radii[k]); });
    }
}

std::vector<double> AreaProportion::ofUnits(std::span<const Label> labels,
                                            const std::stop_token& stop) const {
    const Weights positive = weigh(labels);
    const double overall = positive.running.back() / m_everything.running.back();
    std::vector<double> values;
    std::vector<double> areas(m_radii.size());
    for (std::size_t unit = 0; unit < labels.size(); ++unit) {
        if (labels[unit] == 0)
            continue;
        throwIfStopped(stop);
        Discs& discs = m_discs[unit];
        std::call_once(discs.prepared, [&] {
            if (m_storesTerms)
                storeTerms(m_centres[unit], discs);
            discs.studyAreas.resize(m_radii.size());
            sum(unit, m_everything, discs.studyAreas);
        });
        sum(unit, positive, areas);
        for (std::size_t k = 0; k < m_radii.size(); ++k) {
            const bool meets = discs.studyAreas[k] > 1e-12 * m_radii[k] * m_radii[k];
            values.push_back(meets ? areas[k] / discs.studyAreas[k] / overall
                                   : std::numeric_limits<double>::quiet_NaN());
        }
    }
    return values;
}

void AreaProportion::evaluate(std::span<const Label> labels, std::span<double> values,
                              const std::stop_token& stop) const {
    const std::vector<double> each = ofUnits(labels, stop);
    for (std::size_t k = 0; k < m_radii.size(); ++k) {
        double total = 0;
        double count = 0;
        for (std::size_t i = k; i < each.size(); i += m_radii.size()) {
            total += std::isnan(each[i]) ? 0 : each[i];
            count += std::isnan(each[i]) ? 0 : 1;
        }
        values[k] = total / count;
    }
}

} // namespace sympatry
