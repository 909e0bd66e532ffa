#include "engine/geometry/circle_cover.h"

#include <numbers>

namespace sympatry {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

} // namespace

CircleCover::CircleCover(const Window& window, double largestRadius)
    : m_window(window), m_largestRadius(largestRadius),
      m_bands(std::clamp<std::size_t>(window.outline().edges().size() / 4, 1, 256)) {}

double CircleCover::SeenEdge::angleWithin(double radius) const {
    if (radius <= nearest)
        return 0;
    if (radius >= farthest)
        return angle();
    const double reach = std::acos(std::min(1.0, lineDistance / radius));
    return sign * std::max(0.0, std::min(toAngle, reach) - std::max(fromAngle, -reach));
}

CircleCover::SeenEdge CircleCover::see(const Segment& edge, Point centre) {
    const Point from = edge.from - centre;
    const Point to = edge.to - centre;
    const Point direction = (edge.to - edge.from) * (1 / length(edge.to - edge.from));
    const double offset = cross(from, direction);
    return {.lineDistance = std::abs(offset),
            .nearest = std::sqrt(edge.squaredDistanceTo(centre)),
            .farthest = std::max(length(from), length(to)),
            .fromAngle = std::atan2(dot(from, direction), std::abs(offset)),
            .toAngle = std::atan2(dot(to, direction), std::abs(offset)),
            .sign = offset < 0 ? -1.0 : 1.0};
}

std::size_t CircleCover::bandOf(double radius) const {
    const auto bands = static_cast<double>(m_bands.size());
    return static_cast<std::size_t>(radius < m_largestRadius ? radius / m_largestRadius * (bands - 1)
                                                             : bands - 1);
}

void CircleCover::moveTo(Point centre) {
    for (Band& band : m_bands) {
        band.enclosedAngle = 0;
        band.crossing.clear();
    }
    const auto& edges = m_window.outline().edges();
    m_clearance = std::numeric_limits<double>::infinity();
    for (const Segment& edge : edges) {
        if (edge.squaredDistanceTo(centre) > m_largestRadius * m_largestRadius)
            continue;
        const SeenEdge seen = see(edge, centre);
        m_clearance = std::min(m_clearance, seen.nearest);
        const std::size_t last = bandOf(seen.farthest);
        for (std::size_t band = bandOf(seen.nearest); band <= last; ++band)
            m_bands[band].crossing.push_back(seen);
        if (last + 1 < m_bands.size())
            m_bands[last + 1].enclosedAngle += seen.angle();
    }
    for (std::size_t band = 1; band < m_bands.size(); ++band)
        m_bands[band].enclosedAngle += m_bands[band - 1].enclosedAngle;

    // A centre on the boundary, or a hair outside it, does not see the interior all the way round.
    m_interiorAngle = fullTurn;
    if (m_clearance < 1e-3 * m_window.shorterSide()) {
        m_interiorAngle = 0;
        for (const Segment& edge : edges)
            m_interiorAngle += see(edge, centre).angle();
    }
}

double CircleCover::shareNearEdge(double radius) const {
    const Band& band = m_bands[bandOf(radius)];
    double angle = m_interiorAngle - band.enclosedAngle;
    for (const SeenEdge& edge : band.crossing)
        angle -= edge.angleWithin(radius);
    return std::clamp(angle / fullTurn, 0.0, 1.0);
}

} // namespace sympatry
