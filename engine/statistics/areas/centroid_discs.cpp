#include "engine/statistics/areas/centroid_discs.h"

#include "engine/errors.h"

#include <numeric>

namespace sympatry {

CentroidDiscs::CentroidDiscs(const UnitMap& units, std::span<const double> radii, const std::stop_token& stop)
    : m_units(units), m_bins(radii, relativeTolerance * units.bounds().largestCoordinate()),
      m_grid(units.centroids(), m_bins.reach()), m_all(units.size() * radii.size()),
      m_allPairs(radii.size()) {
    // Whole branches of a tree are counted at once; pair by pair, a large layer would take minutes.
    std::vector<Box> spots;
    spots.reserve(units.size());
    for (const Point centroid : units.centroids())
        spots.push_back({centroid, centroid});
    const BoxTree tree(spots);
    for (std::size_t unit = 0; unit < units.size(); ++unit) {
        throwIfStopped(stop);
        const Point centre = units.centroids()[unit];
        const std::span counts = std::span(m_all).subspan(unit * radii.size(), radii.size());
        tree.walk(
            [&](const BoxTree::Node& node) {
                const std::uint32_t bin = m_bins.binOf(std::sqrt(node.box.squaredNearest(centre)));
                if (bin == m_bins.size())
                    return false;
                if (bin != m_bins.binOf(std::sqrt(node.box.squaredFarthest(centre))))
                    return true;
                counts[bin] += node.end - node.begin;
                return false;
            },
            [](std::uint32_t) {});
        std::partial_sum(counts.begin(), counts.end(), counts.begin());
        for (std::size_t k = 0; k < radii.size(); ++k)
            m_allPairs[k] += counts[k];
        m_entropies.push_back(static_cast<double>(unit + 1) * std::log(unit + 1));
    }
}

CentroidDiscs::Counts CentroidDiscs::positivesAround(std::span<const Label> labels,
                                                     const std::stop_token& stop) const {
    const std::size_t radii = m_bins.size();
    Counts counts(m_all.size());
    std::vector<std::uint32_t> numbers(labels.size());
    std::vector<double> distances(labels.size());
    for (std::size_t unit = 0; unit < labels.size(); ++unit) {
        if (labels[unit] == 0)
            continue;
        throwIfStopped(stop);
        const std::size_t found = m_grid.findNear(m_units.centroids()[unit], numbers, distances);
        for (std::size_t i = 0; i < found; ++i)
            if (const std::uint32_t bin = m_bins.binOf(distances[i]); bin < radii)
                ++counts[numbers[i] * radii + bin];
    }
    for (auto row = counts.begin(); row != counts.end(); row += m_bins.size())
        std::partial_sum(row, row + m_bins.size(), row);
    return counts;
}

ScanCluster CentroidDiscs::scan(const Counts& positives, std::size_t total) const {
    const std::size_t units = m_units.size();
    const auto fit = [this](std::size_t some, std::size_t of) {
        return m_entropies[some] + m_entropies[of - some] - m_entropies[of];
    };
    const double even = fit(total, units);
    ScanCluster best;
    for (std::size_t zone = 0; zone < positives.size(); ++zone) {
        const std::size_t inside = positives[zone];
        const std::size_t size = m_all[zone];
        if (inside * units <= total * size)
            continue;
        if (const double ratio = fit(inside, size) + fit(total - inside, units - size) - even;
            ratio > best.logLikelihoodRatio)
            best = {ratio, static_cast<std::uint32_t>(zone / m_bins.size()), zone % m_bins.size(), size,
                    inside};
    }
    return best;
}

void CentroidDiscs::ripleyD(const Counts& positives, std::span<const Label> labels,
                            std::span<double> values) const {
    const auto cases = static_cast<double>(std::ranges::count(labels, 1));
    const double controls = static_cast<double>(labels.size()) - cases;
    std::vector<double> caseToCase(values.size());
    std::vector<double> caseToAny(values.size());
    for (std::size_t unit = 0; unit < labels.size(); ++unit) {
        for (std::size_t k = 0; labels[unit] != 0 && k < values.size(); ++k) {
            caseToCase[k] += positives[unit * values.size() + k];
            caseToAny[k] += m_all[unit * values.size() + k];
        }
    }
    for (std::size_t k = 0; k < values.size(); ++k) {
        const double controlToControl = m_allPairs[k] - 2 * caseToAny[k] + caseToCase[k];
        values[k] = m_units.area() * ((caseToCase[k] - cases) / (cases * (cases - 1)) -
                                      (controlToControl - controls) / (controls * (controls - 1)));
    }
}

} // namespace sympatry
