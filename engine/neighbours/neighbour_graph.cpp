#include "engine/neighbours/neighbour_graph.h"

#include "engine/errors.h"
#include "engine/geometry/thiessen.h"

namespace sympatry {
namespace {

std::vector<SpotTree::Entry> entriesOf(const Spots& spots, Surface surface) {
    std::vector<SpotTree::Entry> entries;
    entries.reserve(spots.size());
    for (std::size_t spot = 0; spot < spots.size(); ++spot)
        entries.push_back({inSpace(spots.places()[spot], surface), spots.count(spot)});
    return entries;
}

void check(Neighbourhood neighbourhood, std::size_t points) {
    if (neighbourhood.kind == Neighbourhood::Kind::Radius) {
        if (!(neighbourhood.radius > 0 && std::isfinite(neighbourhood.radius)))
            throw InputError("The neighbourhood's radius must be greater than 0.");
    } else if (neighbourhood.count == 0) {
        throw InputError("The number of neighbours must be at least 1.");
    } else if (neighbourhood.count >= points) {
        throw InputError("The number of neighbours is " + std::to_string(neighbourhood.count) +
                         ", but there are only " + std::to_string(points) +
                         " points. Ask for fewer neighbours than there are points.");
    }
}

} // namespace

NeighbourGraph::NeighbourGraph(const Pattern& pattern, Neighbourhood neighbourhood,
                               const std::stop_token& stop, std::size_t linkBudget)
    : m_spots(pattern.points), m_tree(entriesOf(m_spots, pattern.surface)),
      m_emptyCollector(neighbourhood, pattern.surface, pattern.tieTolerance()) {
    check(neighbourhood, pattern.size());
    if (neighbourhood.kind == Neighbourhood::Kind::Thiessen) {
        linkThiessenNeighbours();
        return;
    }
    Reader reader(*this);
    for (std::uint32_t spot = 0; spot < m_spots.size(); ++spot) {
        throwIfStopped(stop);
        m_rules.push_back(reader.search(spot));
        m_linkCount += reader.m_row.size();
        if (reader.m_row.empty())
            m_isolatedPoints += m_spots.count(spot);
        if (m_linkCount <= linkBudget) {
            m_links.insert(m_links.end(), reader.m_row.begin(), reader.m_row.end());
            m_rowStarts.push_back(m_links.size());
        }
    }
}

void NeighbourGraph::linkThiessenNeighbours() {
    std::vector<std::vector<std::uint32_t>> rows = thiessenNeighbours(m_spots.places());
    for (std::uint32_t spot = 0; spot < m_spots.size(); ++spot) {
        std::vector<std::uint32_t>& row = rows[spot];
        double points = m_spots.count(spot) - 1;
        for (const std::uint32_t other : row)
            points += m_spots.count(other);
        if (m_spots.count(spot) > 1)
            row.insert(std::ranges::lower_bound(row, spot), spot);
        for (const std::uint32_t other : row)
            m_links.push_back({other, 1 / points});
        m_rowStarts.push_back(m_links.size());
    }
    m_linkCount = m_links.size();
}

double NeighbourGraph::weight(std::uint32_t fromSpot, std::uint32_t toSpot) const {
    if (m_rules.empty()) {
        const auto row = std::span(m_links).first(m_rowStarts[fromSpot + 1]).subspan(m_rowStarts[fromSpot]);
        const auto link = std::ranges::lower_bound(row, toSpot, {}, &Link::spot);
        return link != row.end() && link->spot == toSpot ? link->weight : 0;
    }
    const auto& entries = m_tree.entries();
    return m_rules[fromSpot].at(SpotTree::distance(entries[fromSpot].position, entries[toSpot].position));
}

WeightRule NeighbourGraph::Reader::search(std::uint32_t spot) {
    m_collector.clear();
    m_graph.m_tree.search(m_graph.m_tree.entries()[spot].position, {.home = spot}, m_collector);
    const WeightRule rule = m_collector.finish();
    m_row.clear();
    for (const FoundSpot& found : m_collector.found())
        m_row.push_back({found.spot, rule.at(found.distance)});
    return rule;
}

} // namespace sympatry
