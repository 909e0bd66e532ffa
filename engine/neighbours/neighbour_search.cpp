#include "engine/neighbours/neighbour_search.h"

#include <nanoflann.hpp>

namespace sympatry {

NeighbourCollector::NeighbourCollector(Neighbourhood neighbourhood, Surface surface, double tolerance)
    : m_byRadius(neighbourhood.kind == Neighbourhood::Kind::Radius), m_wanted(neighbourhood.count),
      m_radius(chordLength(neighbourhood.radius, surface)), m_tolerance(tolerance) {
    clear();
}

void NeighbourCollector::clear() {
    m_found.clear();
    m_possibleTies.clear();
    m_total = 0;
    m_reach = m_byRadius ? m_radius + m_tolerance : std::numeric_limits<double>::infinity();
}

void NeighbourCollector::offer(FoundSpot candidate) {
    if (candidate.distance > m_reach)
        return;
    m_found.emplace_back();
    FoundSpot* place = &m_found.back();
    const bool sorted = m_wanted <= mostKeptSorted;
    const auto nearer = [](const FoundSpot& a, const FoundSpot& b) { return a.distance < b.distance; };
    if (sorted && !m_byRadius)
        for (; place != m_found.data() && nearer(candidate, place[-1]); --place)
            *place = place[-1];
    *place = candidate;
    m_total += candidate.count;
    if (m_byRadius)
        return;

    if (!sorted)
        std::push_heap(m_found.begin(), m_found.end(), nearer);
    while (m_total - farthest().count >= m_wanted) {
        if (!sorted)
            std::pop_heap(m_found.begin(), m_found.end(), nearer);
        const FoundSpot dropped = m_found.back();
        m_found.pop_back();
        m_total -= dropped.count;
        if (dropped.distance <= farthest().distance + m_tolerance)
            m_possibleTies.push_back(dropped);
    }
    if (m_total >= m_wanted)
        m_reach = farthest().distance + m_tolerance;
}

void NeighbourCollector::startFrom(std::span<const FoundSpot> earlier) {
    clear();
    std::size_t total = 0;
    for (const FoundSpot& spot : earlier)
        total += spot.count;
    if (m_byRadius || m_wanted > mostKeptSorted || total != m_wanted) {
        for (const FoundSpot& spot : earlier)
            offer(spot);
        return;
    }
    // Without ties, it is still the sorted list.
    m_found.assign(earlier.begin(), earlier.end());
    m_total = total;
    m_reach = farthest().distance + m_tolerance;
}

WeightRule NeighbourCollector::finish() {
    if (m_found.empty())
        return {};
    if (m_byRadius) {
        const double weight = 1 / static_cast<double>(m_total);
        return {m_reach, m_reach, weight, weight};
    }
    const double tiesFrom = farthest().distance - m_tolerance;
    for (const FoundSpot& spot : m_possibleTies)
        if (spot.distance <= m_reach)
            m_found.push_back(spot);
    double nearer = 0;
    double tied = 0;
    for (const FoundSpot& spot : m_found)
        (spot.distance < tiesFrom ? nearer : tied) += spot.count;
    const auto k = static_cast<double>(m_wanted);
    return {tiesFrom, m_reach, 1 / k, (k - nearer) / (k * tied)};
}

namespace {

// These two classes have the members that nanoflann asks for.
struct Cloud {
    std::vector<SpotTree::Entry> entries;

    std::size_t kdtree_get_point_count() const { return entries.size(); }
    double kdtree_get_pt(std::size_t index, std::size_t axis) const { return entries[index].position[axis]; }
    template <class Bounds>
    bool kdtree_get_bbox(Bounds& /*unused*/) const {
        return false;
    }
};

struct FilteredResults {
    const Cloud& cloud;
    const SpotTree::Filter& filter;
    NeighbourCollector& collector;

    static bool full() { return true; }

    // A little generous, since the tree compares strictly and in squares; the collector decides.
    double worstDist() const {
        return collector.reach() * collector.reach() * (1 + 1e-9) + std::numeric_limits<double>::min();
    }

    bool addPoint(double squaredDistance, std::uint32_t spot) {
        const SpotTree::Entry& entry = cloud.entries[spot];
        const std::uint32_t count = entry.count - (filter.home == spot ? 1 : 0);
        if (count > 0 && filter.exceptGroup != entry.group &&
            filter.onlyGroup.value_or(entry.group) == entry.group)
            collector.offer({std::sqrt(squaredDistance), filter.firstNumber + spot, count});
        return true;
    }
};

} // namespace

struct SpotTree::Index {
    static constexpr std::size_t leafSize = 16;

    explicit Index(std::vector<Entry> entries)
        : cloud{std::move(entries)}, tree(3, cloud, nanoflann::KDTreeSingleIndexAdaptorParams(leafSize)) {}

    Cloud cloud;
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 3> tree;
};

SpotTree::SpotTree(std::vector<Entry> entries) : m_index(std::make_unique<Index>(std::move(entries))) {}

SpotTree::~SpotTree() = default;

const std::vector<SpotTree::Entry>& SpotTree::entries() const {
    return m_index->cloud.entries;
}

std::span<const std::uint32_t> SpotTree::walk() const {
    return m_index->tree.vAcc;
}

void SpotTree::search(const SpacePoint& query, const Filter& filter, NeighbourCollector& collector) const {
    FilteredResults results{m_index->cloud, filter, collector};
    m_index->tree.findNeighbors(results, query.data(), {});
}

double SpotTree::distance(const SpacePoint& a, const SpacePoint& b) {
    double squared = 0;
    for (std::size_t axis = 0; axis < a.size(); ++axis)
        squared += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    return std::sqrt(squared);
}

} // namespace sympatry
