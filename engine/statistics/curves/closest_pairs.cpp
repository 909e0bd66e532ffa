#include "engine/statistics/curves/closest_pairs.h"

#include "engine/geometry/cell_grid.h"

#include <algorithm>
#include <limits>

namespace sympatry {
namespace {

/// Stops early once it has more than `most` distances.
void addPairDistances(const PairedPoints& set, double reach, std::size_t most, std::vector<double>& all) {
    const std::vector<Point>& targets = set.to ? *set.to : set.from;
    if (targets.empty())
        return;
    const CellGrid grid(targets, reach);
    std::vector<std::uint32_t> numbers(targets.size());
    std::vector<double> distances(targets.size());
    for (std::size_t i = 0; i < set.from.size() && all.size() <= most; ++i) {
        const std::size_t found = grid.findNear(set.from[i], numbers, distances);
        for (std::size_t k = 0; k < found; ++k)
            if ((set.to || numbers[k] > i) && distances[k] <= reach)
                all.push_back(distances[k]);
    }
}

} // namespace

ClosestPairs::ClosestPairs(std::span<const PairedPoints> sets, double farthest, std::size_t enough) {
    if (!(farthest > 0))
        return;
    // Only a great stack of points on one spot can reach this limit.
    const std::size_t most = 1'000'000 + 16 * enough;
    for (const double part : {1.0 / 256, 1.0 / 64, 1.0 / 16, 1.0 / 8, 1.0 / 4, 1.0 / 2, 1.0}) {
        std::vector<double> found;
        for (const PairedPoints& set : sets)
            addPairDistances(set, part * farthest, most, found);
        if (found.size() > most) {
            if (m_distances.empty())
                m_distances = {std::ranges::min(found)};
            break;
        }
        m_distances = std::move(found);
        m_knownTo = part < 1 ? part * farthest : std::numeric_limits<double>::infinity();
        if (m_distances.size() >= enough)
            break;
    }
    std::ranges::sort(m_distances);
}

std::optional<double> ClosestPairs::closest() const {
    return m_distances.empty() ? std::nullopt : std::optional(m_distances.front());
}

std::size_t ClosestPairs::countBetween(double low, double high) const {
    if (high > m_knownTo)
        return many;
    return static_cast<std::size_t>(std::ranges::upper_bound(m_distances, high) -
                                    std::ranges::upper_bound(m_distances, low));
}

} // namespace sympatry
