#pragma once

#include "engine/geometry/box_tree.h"
#include "engine/geometry/sphere.h"

#include <memory>

namespace sympatry {

/// Lines, such as streams, that join wherever their vertices coincide.
class Network {
public:
    /// The nearest place on the lines to some point.
    struct Snap {
        std::uint32_t segment = 0;
        double share = 0;
        double distance = std::numeric_limits<double>::infinity();
    };

    /// Throws InputError if the lines have no length.
    Network(const std::vector<std::vector<Point>>& lines, Surface surface);

    const std::vector<Segment>& segments() const { return m_segments; }
    Surface surface() const { return m_surface; }
    const Box& bounds() const { return m_bounds; }
    /// In kilometres on a sphere.
    double lengthOf(const Segment& segment) const;
    Snap snap(Point point) const;

private:
    std::vector<Segment> m_segments;
    Surface m_surface;
    BoxTree m_tree;
    Box m_bounds;
};

/// Shortest paths between points snapped to a network.
class PathLengths {
public:
    PathLengths(const Network& network, std::span<const Point> points);
    ~PathLengths();

    /// To the first so many points; infinite where no path leads.
    void from(std::size_t point, std::span<double> lengths) const;

private:
    struct Graph;
    std::unique_ptr<Graph> m_graph;
};

} // namespace sympatry
