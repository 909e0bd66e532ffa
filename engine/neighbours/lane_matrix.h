#pragma once

#include "engine/neighbours/neighbour_graph.h"

namespace sympatry {

/// Counts the neighbour tables of up to 64 labellings in one pass over the links, a byte to each labelling.
class LaneMatrix {
public:
    static constexpr std::size_t lanes = 64;

    struct SharedLink {
        std::uint32_t centre;
        std::uint32_t target;
        double weight;
    };

    /// Nothing where countNeighbours() is the better way: with a radius, many classes, or large stacks.
    static std::optional<LaneMatrix> ifItPays(const NeighbourGraph& graph, Neighbourhood neighbourhood,
                                              std::size_t classCount, const std::stop_token& stop);

    /// Writes one table for each labelling.
    void count(std::span<const std::vector<Label>> labellings, std::span<const std::span<double>> tables,
               const std::stop_token& stop) const;

private:
    std::size_t m_classCount = 0;
    double m_wholeWeight = 0;
    /// The links of whole weight, by point.
    std::vector<std::uint32_t> m_starts{0};
    std::vector<std::uint32_t> m_targets;
    /// The links whose weight is shared out in a tie.
    std::vector<SharedLink> m_shared;
};

} // namespace sympatry
