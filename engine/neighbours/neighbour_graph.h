#pragma once

#include "engine/neighbours/neighbour_search.h"
#include "engine/patterns/pattern.h"

#include <stop_token>

namespace sympatry {

/// The weight that each point of one spot gives to each point of `spot`, itself excepted.
struct Link {
    std::uint32_t spot;
    double weight;
};

/// The neighbour weights of a pattern, held between spots so that a stack of points costs one row.
class NeighbourGraph {
public:
    static constexpr std::size_t defaultLinkBudget = 16'000'000;

    /// Rows beyond `linkBudget` links are searched for again whenever they are read.
    NeighbourGraph(const Pattern& pattern, Neighbourhood neighbourhood, const std::stop_token& stop = {},
                   std::size_t linkBudget = defaultLinkBudget);

    const Spots& spots() const { return m_spots; }
    std::size_t linkCount() const { return m_linkCount; }
    std::size_t isolatedPoints() const { return m_isolatedPoints; }
    double weight(std::uint32_t fromSpot, std::uint32_t toSpot) const;

    /// One thread's access to the rows.
    class Reader {
    public:
        explicit Reader(const NeighbourGraph& graph) : m_graph(graph), m_collector(graph.m_emptyCollector) {}

        /// Valid until the next call.
        std::span<const Link> links(std::uint32_t spot) {
            if (spot + 1 < m_graph.m_rowStarts.size())
                return {m_graph.m_links.data() + m_graph.m_rowStarts[spot],
                        m_graph.m_links.data() + m_graph.m_rowStarts[spot + 1]};
            search(spot);
            return m_row;
        }

    private:
        friend class NeighbourGraph;
        WeightRule search(std::uint32_t spot);

        const NeighbourGraph& m_graph;
        NeighbourCollector m_collector;
        std::vector<Link> m_row;
    };

private:
    void linkThiessenNeighbours();

    Spots m_spots;
    SpotTree m_tree;
    NeighbourCollector m_emptyCollector;
    /// Empty for Thiessen neighbours, whose rows are all stored, in order of spot.
    std::vector<WeightRule> m_rules;
    std::vector<Link> m_links;
    std::vector<std::size_t> m_rowStarts{0};
    std::size_t m_linkCount = 0;
    std::size_t m_isolatedPoints = 0;
};

} // namespace sympatry
