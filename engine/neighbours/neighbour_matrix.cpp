#include "engine/neighbours/neighbour_matrix.h"

#include "engine/errors.h"

#include <utility>

namespace sympatry {

SpotTallies::SpotTallies(const Spots& spots, std::span<const Label> labels, std::size_t classCount) {
    m_tallies.reserve(labels.size());
    m_starts.reserve(spots.size() + 1);
    m_starts.push_back(0);
    std::vector<std::uint32_t> counts(classCount);
    for (std::size_t spot = 0; spot < spots.size(); ++spot) {
        const auto stack = labels.subspan(spots.begin(spot), spots.count(spot));
        for (const Label label : stack)
            ++counts[label];
        for (const Label label : stack)
            if (counts[label] > 0)
                m_tallies.push_back({label, std::exchange(counts[label], 0)});
        m_starts.push_back(static_cast<std::uint32_t>(m_tallies.size()));
    }
}

std::uint32_t SpotTallies::count(std::uint32_t spot, Label label) const {
    const auto tallies = at(spot);
    const auto found = std::ranges::find(tallies, label, &Tally::label);
    return found == tallies.end() ? 0 : found->count;
}

void countNeighbours(const NeighbourGraph& graph, std::size_t classCount,
                     std::span<const SpotTallies> labellings, std::span<const std::span<double>> tables,
                     const std::stop_token& stop) {
    NeighbourGraph::Reader reader(graph);
    for (std::uint32_t spot = 0; spot < graph.spots().size(); ++spot) {
        throwIfStopped(stop);
        const auto links = reader.links(spot);
        for (std::size_t i = 0; i < labellings.size(); ++i) {
            for (const auto& [from, centres] : labellings[i].at(spot)) {
                double* row = tables[i].data() + from * classCount;
                for (const Link& link : links) {
                    const double weight = link.weight * centres;
                    for (const auto& [to, targets] : labellings[i].at(link.spot))
                        row[to] += weight * (targets - (link.spot == spot && to == from ? 1 : 0));
                }
            }
        }
    }
}

std::vector<double> neighbourMatrix(const NeighbourGraph& graph, const Pattern& pattern,
                                    const std::stop_token& stop) {
    std::vector<double> table(pattern.classCount * pattern.classCount);
    const SpotTallies tallies(graph.spots(), pattern.labels, pattern.classCount);
    const std::span<double> cells(table);
    countNeighbours(graph, pattern.classCount, {&tallies, 1}, {&cells, 1}, stop);
    return table;
}

std::vector<Segment> pairsInCell(const NeighbourGraph& graph, const Pattern& pattern, Label row, Label column,
                                 std::size_t limit) {
    const SpotTallies tallies(graph.spots(), pattern.labels, pattern.classCount);
    const auto places = graph.spots().places();
    NeighbourGraph::Reader reader(graph);
    std::vector<Segment> pairs;
    for (std::uint32_t spot = 0; spot < places.size() && pairs.size() < limit; ++spot) {
        if (tallies.count(spot, row) == 0)
            continue;
        for (const Link& link : reader.links(spot)) {
            const std::uint32_t itself = link.spot == spot && row == column ? 1 : 0;
            if (tallies.count(link.spot, column) > itself && pairs.size() < limit)
                pairs.push_back({places[spot], places[link.spot]});
        }
    }
    return pairs;
}

} // namespace sympatry
