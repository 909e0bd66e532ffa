#pragma once

#include "engine/geometry/sphere.h"
#include "engine/neighbours/neighbourhood.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace sympatry {

/// A spot that holds `count` of the query's neighbours.
struct FoundSpot {
    double distance;
    std::uint32_t spot;
    std::uint32_t count;
};

/// Gathers one point's neighbourhood, ties included, from the spots that one or more trees offer.
class NeighbourCollector {
public:
    NeighbourCollector(Neighbourhood neighbourhood, Surface surface, double tolerance);

    void clear();
    void offer(FoundSpot candidate);
    /// As clear() and then an offer of each, for what found() held after an earlier search.
    void startFrom(std::span<const FoundSpot> earlier);
    /// No spot beyond this can be a neighbour.
    double reach() const { return m_reach; }

    /// Ends the search; found() is then the neighbourhood.
    WeightRule finish();
    const std::vector<FoundSpot>& found() const { return m_found; }

private:
    /// A short list is quickest kept sorted, and a long one as a heap.
    static constexpr std::size_t mostKeptSorted = 64;

    const FoundSpot& farthest() const {
        return m_wanted <= mostKeptSorted ? m_found.back() : m_found.front();
    }

    bool m_byRadius;
    std::size_t m_wanted;
    double m_radius;
    double m_tolerance;
    double m_reach = 0;
    std::size_t m_total = 0;
    std::vector<FoundSpot> m_found;
    std::vector<FoundSpot> m_possibleTies;
};

/// A k-d tree of spots, each with a number of points and a group.
class SpotTree {
public:
    struct Entry {
        SpacePoint position;
        std::uint32_t count = 1;
        std::uint32_t group = 0;
    };

    struct Filter {
        /// The spot that holds the query point, which is not its own neighbour.
        std::optional<std::uint32_t> home;
        std::optional<std::uint32_t> onlyGroup;
        std::optional<std::uint32_t> exceptGroup;
        /// Added to the reported spot numbers, to tell two trees apart.
        std::uint32_t firstNumber = 0;
    };

    explicit SpotTree(std::vector<Entry> entries);
    ~SpotTree();

    const std::vector<Entry>& entries() const;
    /// The numbers of the entries, with those that are close in space together: the quickest order to ask in.
    std::span<const std::uint32_t> walk() const;
    void search(const SpacePoint& query, const Filter& filter, NeighbourCollector& collector) const;

    static double distance(const SpacePoint& a, const SpacePoint& b);

private:
    struct Index;
    std::unique_ptr<const Index> m_index;
};

} // namespace sympatry
