#include "engine/geometry/network.h"

#include "engine/errors.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

#include <map>
#include <optional>
#include <utility>

namespace sympatry {
namespace {

std::vector<Segment> segmentsOf(const std::vector<std::vector<Point>>& lines) {
    std::vector<Segment> segments;
    for (const std::vector<Point>& line : lines)
        for (std::size_t i = 1; i < line.size(); ++i)
            if (line[i - 1] != line[i])
                segments.push_back({line[i - 1], line[i]});
    return segments;
}

std::vector<Box> boxesOf(const std::vector<Segment>& segments) {
    std::vector<Box> boxes(segments.size());
    std::ranges::transform(segments, boxes.begin(), [](const Segment& segment) {
        return Box::around(std::array{segment.from, segment.to});
    });
    return boxes;
}

/// Splits each segment on which the loose end of another line lies, so that they share a vertex.
std::vector<Segment> joinedAtEnds(const std::vector<Segment>& segments) {
    if (segments.empty())
        return {};
    std::map<Point, int> degrees;
    Box bounds;
    for (const Segment& segment : segments) {
        for (const Point end : {segment.from, segment.to}) {
            ++degrees[end];
            bounds.include(end);
        }
    }
    const double tolerance = 1e-6 * length(bounds.high - bounds.low);
    const BoxTree tree(boxesOf(segments));
    std::vector<std::map<double, Point>> cuts(segments.size());
    for (const std::pair<const Point, int>& vertex : degrees) {
        const Point end = vertex.first;
        if (vertex.second > 1)
            continue;
        tree.forEachTouching(Box{end, end}.grownBy(tolerance), [&](std::uint32_t index) {
            const Segment& other = segments[index];
            if (other.from != end && other.to != end && other.squaredDistanceTo(end) <= tolerance * tolerance)
                cuts[index][other.nearestShare(end)] = end;
        });
    }
    std::vector<Segment> joined;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        Point from = segments[i].from;
        for (const auto& [share, end] : cuts[i])
            joined.push_back({std::exchange(from, end), end});
        joined.push_back({from, segments[i].to});
    }
    return joined;
}

} // namespace

Network::Network(const std::vector<std::vector<Point>>& lines, Surface surface)
    : m_segments(joinedAtEnds(segmentsOf(lines))), m_surface(surface), m_tree(boxesOf(m_segments)) {
    if (m_segments.empty())
        throw InputError("The network has no lines of any length. Choose a layer of lines.");
    for (const Segment& segment : m_segments) {
        m_bounds.include(segment.from);
        m_bounds.include(segment.to);
    }
}

double Network::lengthOf(const Segment& segment) const {
    return m_surface == Surface::Plane ? length(segment.to - segment.from)
                                       : greatCircle(directionOf(segment.from), directionOf(segment.to));
}

Network::Snap Network::snap(Point point) const {
    Snap best;
    m_tree.walk(
        [&](const BoxTree::Node& node) {
            return node.box.squaredNearest(point) < best.distance * best.distance;
        },
        [&](std::uint32_t index) {
            if (const double distance = std::sqrt(m_segments[index].squaredDistanceTo(point));
                distance < best.distance)
                best = {index, m_segments[index].nearestShare(point), distance};
        });
    return best;
}

/// The points are its first vertices. Vertices at which a line only bends are left out.
struct PathLengths::Graph {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>
        links;
};

PathLengths::PathLengths(const Network& network, std::span<const Point> points)
    : m_graph(std::make_unique<Graph>(Graph{{points.size()}})) {
    const std::vector<Segment>& segments = network.segments();
    std::vector<std::vector<std::pair<double, std::size_t>>> stops(segments.size());
    for (std::size_t point = 0; point < points.size(); ++point) {
        const Network::Snap snap = network.snap(points[point]);
        stops[snap.segment].emplace_back(snap.share, point);
    }
    std::map<Point, int> degrees;
    for (const Segment& segment : segments) {
        ++degrees[segment.from];
        ++degrees[segment.to];
    }
    std::map<Point, std::size_t> junctions;
    const auto junctionAt = [&](Point place) {
        const auto [entry, isNew] = junctions.try_emplace(place);
        return isNew ? entry->second = boost::add_vertex(m_graph->links) : entry->second;
    };

    std::optional<std::size_t> last;
    double since = 0;
    const auto reach = [&](std::size_t vertex) {
        boost::add_edge(*last, vertex, std::exchange(since, 0), m_graph->links);
        last = vertex;
    };
    for (std::size_t i = 0; i < segments.size(); ++i) {
        if (!last)
            last = junctionAt(segments[i].from);
        const double whole = network.lengthOf(segments[i]);
        double done = 0;
        std::ranges::sort(stops[i]);
        for (const auto& [share, point] : stops[i]) {
            since += (share - std::exchange(done, share)) * whole;
            reach(point);
        }
        since += (1 - done) * whole;
        if (i + 1 == segments.size() || segments[i + 1].from != segments[i].to ||
            degrees[segments[i].to] != 2) {
            reach(junctionAt(segments[i].to));
            last.reset();
        }
    }
}

PathLengths::~PathLengths() = default;

void PathLengths::from(std::size_t point, std::span<double> lengths) const {
    std::vector<double> all(boost::num_vertices(m_graph->links));
    boost::dijkstra_shortest_paths_no_color_map(
        m_graph->links, point,
        boost::distance_map(all.data()).distance_inf(std::numeric_limits<double>::infinity()));
    std::copy_n(all.begin(), lengths.size(), lengths.begin());
}

} // namespace sympatry
