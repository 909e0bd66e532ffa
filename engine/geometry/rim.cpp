#include "engine/geometry/rim.h"

#include <boost/polygon/voronoi.hpp>
#include <map>
#include <queue>
#include <tuple>

namespace sympatry {
namespace {

/// From one place to another, with the triangle in question on its left.
using DirectedEdge = std::pair<std::uint32_t, std::uint32_t>;

struct Triangulation {
    /// The next place anticlockwise along the boundary, for each place that is on it.
    std::map<std::uint32_t, std::uint32_t> next;
    /// The third corner of the triangle behind each long edge. No other triangle can be removed.
    std::map<DirectedEdge, std::uint32_t> behind;
};

template <class Cell>
std::uint32_t placeOf(const Cell* cell) {
    return static_cast<std::uint32_t>(cell->source_index());
}

Triangulation triangulate(std::span<const Point> places, double longest) {
    boost::polygon::default_voronoi_builder builder;
    for (const Point place : places)
        builder.insert_point(static_cast<int>(place.x), static_cast<int>(place.y));
    boost::polygon::voronoi_diagram<double> diagram;
    builder.construct(&diagram);

    Triangulation made;
    // An edge of the Voronoi diagram that comes from infinity crosses an edge of the hull.
    for (const auto& edge : diagram.edges())
        if (!edge.vertex0() && edge.vertex1())
            made.next[placeOf(edge.cell())] = placeOf(edge.twin()->cell());
    const auto note = [&](std::uint32_t from, std::uint32_t to, std::uint32_t third) {
        if (length(places[to] - places[from]) > longest)
            made.behind[{from, to}] = third;
    };
    std::vector<std::uint32_t> face;
    for (const auto& vertex : diagram.vertices()) {
        face.clear();
        const auto* edge = vertex.incident_edge();
        do {
            face.push_back(placeOf(edge->cell()));
            edge = edge->rot_next();
        } while (edge != vertex.incident_edge());
        // More than three places on one circle, as on a grid, are cut into a fan from the leftmost.
        std::ranges::rotate(face, std::ranges::min_element(face));
        for (std::size_t i = 2; i < face.size(); ++i) {
            note(face[0], face[i - 1], face[i]);
            note(face[i - 1], face[i], face[0]);
            note(face[i], face[0], face[i - 1]);
        }
    }
    return made;
}

} // namespace

std::vector<std::uint32_t> rimOf(std::span<const Point> places, double longest) {
    Triangulation mesh = triangulate(places, longest);
    if (mesh.next.empty())
        return {};
    std::priority_queue<std::pair<double, DirectedEdge>> outer;
    const auto offer = [&](std::uint32_t from, std::uint32_t to) {
        if (mesh.behind.contains({from, to}))
            outer.push({length(places[to] - places[from]), {from, to}});
    };
    for (const auto& [from, to] : mesh.next)
        offer(from, to);
    while (!outer.empty()) {
        const auto [from, to] = outer.top().second;
        outer.pop();
        const std::uint32_t third = mesh.behind.at({from, to});
        if (mesh.next.contains(third))
            continue;
        mesh.next[from] = third;
        mesh.next[third] = to;
        offer(from, third);
        offer(third, to);
    }
    std::vector<std::uint32_t> rim{0};
    while (mesh.next.at(rim.back()) != 0)
        rim.push_back(mesh.next.at(rim.back()));
    return rim;
}

} // namespace sympatry
