#pragma once

#include "engine/neighbours/neighbour_graph.h"

namespace sympatry {

/// How many points of each class a labelling puts on each spot.
class SpotTallies {
public:
    struct Tally {
        Label label;
        std::uint32_t count;
    };

    SpotTallies(const Spots& spots, std::span<const Label> labels, std::size_t classCount);

    std::span<const Tally> at(std::uint32_t spot) const {
        return {m_tallies.data() + m_starts[spot], m_tallies.data() + m_starts[spot + 1]};
    }
    std::uint32_t count(std::uint32_t spot, Label label) const;

private:
    std::vector<Tally> m_tallies;
    std::vector<std::uint32_t> m_starts;
};

/// Adds the neighbour table of each labelling to its row-major table, in one pass over the graph.
void countNeighbours(const NeighbourGraph& graph, std::size_t classCount,
                     std::span<const SpotTallies> labellings, std::span<const std::span<double>> tables,
                     const std::stop_token& stop);

std::vector<double> neighbourMatrix(const NeighbourGraph& graph, const Pattern& pattern,
                                    const std::stop_token& stop = {});

/// The pairs that one cell counts, each from a row-class point to its neighbour; at most `limit` of them.
std::vector<Segment> pairsInCell(const NeighbourGraph& graph, const Pattern& pattern, Label row, Label column,
                                 std::size_t limit);

} // namespace sympatry
