#include "engine/geometry/region.h"

namespace sympatry {

Ring ringOf(const Box& box) {
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

Region::Region(std::vector<Polygon> parts, double slack) : m_parts(std::move(parts)), m_givenSlack(slack) {
    for (Polygon& part : m_parts) {
        addRing(part.outer, false);
        for (Ring& hole : part.holes)
            addRing(hole, true);
    }
    if (m_edges.empty())
        return;
    m_slack = slack + relativeTolerance * m_bounds.largestCoordinate();
    m_edgesByStrip.resize(std::clamp<std::size_t>(m_edges.size() / 4, 1, 1024));
    for (std::uint32_t i = 0; i < m_edges.size(); ++i) {
        const auto [bottom, top] = std::minmax(m_edges[i].from.y, m_edges[i].to.y);
        for (std::size_t strip = stripOf(bottom - m_slack); strip <= stripOf(top + m_slack); ++strip)
            m_edgesByStrip[strip].push_back(i);
    }
}

void Region::addRing(Ring& ring, bool isHole) {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back())
        ring.pop_back();
    for (const Point vertex : ring)
        m_bounds.include(vertex);
    if (ring.size() < 2)
        return;

    // Measured from a vertex, so that large coordinates cost no digits.
    const auto signedArea = [&ring] {
        double twice = 0;
        for (std::size_t i = 2; i < ring.size(); ++i)
            twice += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
        return twice / 2;
    };
    if (isHole ? signedArea() > 0 : signedArea() < 0)
        std::ranges::reverse(ring);
    // Taken after turning, so that a region made from these parts has the same area to the last digit.
    m_area += signedArea();
    for (std::size_t i = 0; i < ring.size(); ++i)
        m_edges.push_back({ring[i], ring[(i + 1) % ring.size()]});
}

std::size_t Region::stripOf(double y) const {
    const auto strips = static_cast<double>(m_edgesByStrip.size());
    const double position = m_bounds.height() > 0 ? (y - m_bounds.low.y) / m_bounds.height() * strips : 0;
    return static_cast<std::size_t>(std::clamp(position, 0.0, strips - 1));
}

bool Region::contains(Point point) const {
    if (!m_bounds.grownBy(m_slack).contains(point))
        return false;
    if (m_edges.empty())
        return true;
    bool inside = false;
    for (const std::uint32_t index : m_edgesByStrip[stripOf(point.y)]) {
        const auto& [from, to] = m_edges[index];
        if ((from.y > point.y) != (to.y > point.y) && (cross(to - from, point - from) > 0) == (to.y > from.y))
            inside = !inside;
    }
    return inside || isOnBoundary(point, m_slack);
}

bool Region::isOnBoundary(Point point, double tolerance) const {
    if (m_edges.empty())
        return false;
    for (std::size_t strip = stripOf(point.y - tolerance); strip <= stripOf(point.y + tolerance); ++strip)
        for (const std::uint32_t index : m_edgesByStrip[strip])
            if (m_edges[index].squaredDistanceTo(point) <= tolerance * tolerance)
                return true;
    return false;
}

double Region::distanceToBoundary(Point point) const {
    double nearest = std::numeric_limits<double>::infinity();
    for (const Segment& edge : m_edges)
        nearest = std::min(nearest, edge.squaredDistanceTo(point));
    return std::sqrt(nearest);
}

} // namespace sympatry
