#include "engine/geometry/circle_cover.h"

#include <numbers>

namespace sympatry {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

/// Up to here it is quicker to try every edge on every circle, in vector lanes.
constexpr std::size_t fewEdges = 24;

SeenEdge see(const Segment& edge, Point centre) {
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

/// By the law of cosines, for a centre at `offset` from the middle of a disc.
bool anglesInDisc(double offset, double discRadius, std::span<const double> radii, std::span<double> angles) {
    std::ranges::transform(radii, angles.begin(), [&](double r) {
        if (offset + r <= discRadius)
            return fullTurn;
        const double cosine = ((offset - discRadius) * (offset + discRadius) + r * r) / (2 * offset * r);
        return 2 * std::acos(std::clamp(cosine, -1.0, 1.0));
    });
    return true;
}

} // namespace

bool CircleCover::anglesInside(Point centre, std::span<const double> radii, std::span<double> angles) {
    if (m_window.shape() == Window::Shape::Circle)
        return anglesInDisc(length(centre - m_window.bounds().centre()), m_window.radius(), radii, angles);
    m_nearEdges.clear();
    for (const Segment& edge : m_window.outline().edges())
        if (edge.squaredDistanceTo(centre) <= m_largestRadius * m_largestRadius)
            m_nearEdges.push_back(see(edge, centre));
    if (m_nearEdges.empty())
        return false;

    const double clearance = std::ranges::min(m_nearEdges, {}, &SeenEdge::nearest).nearest;
    const double interior = interiorAngle(centre, clearance);
    if (interior == fullTurn)
        std::ranges::fill(angles, fullTurn);
    else
        std::ranges::transform(radii, angles.begin(),
                               [&](double r) { return r <= clearance ? fullTurn : interior; });
    if (m_nearEdges.size() > fewEdges)
        subtractByBand(radii, angles);
    else
        for (const SeenEdge& edge : m_nearEdges)
            subtractHiddenArcs(edge, radii, angles);
    return true;
}

// A centre on the boundary, or a hair outside it, does not see the interior all the way round.
double CircleCover::interiorAngle(Point centre, double clearance) const {
    if (clearance > 1e-3 * m_window.shorterSide())
        return fullTurn;
    double angle = 0;
    for (const Segment& edge : m_window.outline().edges())
        angle += see(edge, centre).angle();
    return angle;
}

void CircleCover::subtractByBand(std::span<const double> radii, std::span<double> angles) {
    m_bands.resize(256);
    for (Band& band : m_bands) {
        band.enclosedAngle = 0;
        band.crossing.clear();
    }
    const auto bandOf = [this](double radius) {
        const double share = radius < m_largestRadius ? radius / m_largestRadius : 1;
        return static_cast<std::size_t>(share * static_cast<double>(m_bands.size() - 1));
    };
    for (const SeenEdge& edge : m_nearEdges) {
        const std::size_t last = bandOf(edge.farthest);
        for (std::size_t band = bandOf(edge.nearest); band <= last; ++band)
            m_bands[band].crossing.push_back(edge);
        if (last + 1 < m_bands.size())
            m_bands[last + 1].enclosedAngle += edge.angle();
    }
    for (std::size_t band = 1; band < m_bands.size(); ++band)
        m_bands[band].enclosedAngle += m_bands[band - 1].enclosedAngle;

    for (std::size_t i = 0; i < radii.size(); ++i) {
        const Band& band = m_bands[bandOf(radii[i])];
        angles[i] -= band.enclosedAngle;
        for (const SeenEdge& edge : band.crossing)
            angles[i] -= edge.angleWithin(radii[i]);
    }
}

} // namespace sympatry
