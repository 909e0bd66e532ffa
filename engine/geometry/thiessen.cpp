#include "engine/geometry/thiessen.h"

#include <algorithm>
#include <boost/polygon/voronoi.hpp>
#include <cmath>
#include <map>

namespace sympatry {

std::vector<std::vector<std::uint32_t>> thiessenNeighbours(std::span<const Point> places) {
    // Boost works exactly on 32-bit integers. A power of ten keeps rounded coordinates on their grid.
    const Box box = Box::around(places);
    const double scale =
        std::pow(10.0, std::floor(std::log10(2e9 / std::max({box.width(), box.height(), 1e-290}))));
    std::map<std::pair<int, int>, std::vector<std::uint32_t>> sites;
    for (std::uint32_t i = 0; i < places.size(); ++i) {
        const Point offset = (places[i] - box.low) * scale;
        sites[{static_cast<int>(std::lround(offset.x)), static_cast<int>(std::lround(offset.y))}].push_back(
            i);
    }
    boost::polygon::default_voronoi_builder builder;
    std::vector<const std::vector<std::uint32_t>*> members;
    for (const auto& [site, here] : sites) {
        builder.insert_point(site.first, site.second);
        members.push_back(&here);
    }
    boost::polygon::voronoi_diagram<double> diagram;
    builder.construct(&diagram);

    std::vector<std::vector<std::uint32_t>> neighbours(places.size());
    const auto join = [&](std::size_t one, std::size_t other) {
        for (const std::uint32_t from : *members[one])
            for (const std::uint32_t to : *members[other])
                if (from != to)
                    neighbours[from].push_back(to);
    };
    for (std::size_t site = 0; site < members.size(); ++site)
        join(site, site);
    for (const auto& edge : diagram.edges())
        join(edge.cell()->source_index(), edge.twin()->cell()->source_index());
    for (std::vector<std::uint32_t>& row : neighbours)
        std::ranges::sort(row);
    return neighbours;
}

} // namespace sympatry
