#include "engine/geometry/sphere.h"

#include <numbers>

namespace sympatry {
namespace {

constexpr double radian = std::numbers::pi / 180;

double squaredCosineOfHalfArc(Point metres) {
    return std::max(0.0, 1 - dot(metres, metres) / (4 * earthRadius * earthRadius));
}

} // namespace

SpacePoint inSpace(Point point, Surface surface) {
    if (surface == Surface::Plane)
        return {point.x, point.y, 0};
    // East, north and up from the projection's centre.
    const double shrink = std::sqrt(squaredCosineOfHalfArc(point));
    return {point.x * shrink, point.y * shrink, -dot(point, point) / (2 * earthRadius)};
}

double chordLength(double distance, Surface surface) {
    if (surface == Surface::Plane)
        return distance;
    return 2 * earthRadius * std::sin(std::min(distance / earthRadius, std::numbers::pi) / 2);
}

EqualAreaProjection::EqualAreaProjection(std::span<const Point> degrees) {
    SpacePoint sum{};
    for (const Point point : degrees) {
        sum[0] += std::cos(point.y * radian) * std::cos(point.x * radian);
        sum[1] += std::cos(point.y * radian) * std::sin(point.x * radian);
        sum[2] += std::sin(point.y * radian);
    }
    // Rounded, so that the order of the rows cannot move the centre.
    const auto rounded = [](double angle) { return std::round(angle / radian * 1e4) / 1e4; };
    m_centre = {rounded(std::atan2(sum[1], sum[0])), rounded(std::atan2(sum[2], std::hypot(sum[0], sum[1])))};
}

Point EqualAreaProjection::project(Point degrees) const {
    const double longitude = std::remainder(degrees.x - m_centre.x, 360) * radian;
    const double latitude = degrees.y * radian;
    const double tilt = m_centre.y * radian;
    const double outward = std::cos(latitude) * std::cos(longitude);
    const Point bearing{std::cos(latitude) * std::sin(longitude),
                        std::cos(tilt) * std::sin(latitude) - std::sin(tilt) * outward};
    const double up = std::sin(tilt) * std::sin(latitude) + std::cos(tilt) * outward;
    // The distance from the centre is the chord, which stays accurate up to the antipode.
    const double sine = length(bearing);
    const double chord = earthRadius * std::hypot(sine, 1 - up);
    return sine > 0 ? bearing * (chord / sine) : Point{chord, 0};
}

Point EqualAreaProjection::unproject(Point metres) const {
    const auto [east, north, drop] = inSpace(metres, Surface::Sphere);
    const double up = earthRadius + drop;
    const double tilt = m_centre.y * radian;
    const double outward = std::cos(tilt) * up - std::sin(tilt) * north;
    const double polar = std::sin(tilt) * up + std::cos(tilt) * north;
    return {std::remainder(m_centre.x + std::atan2(east, outward) / radian, 360),
            std::atan2(polar, std::hypot(east, outward)) / radian};
}

double EqualAreaProjection::distortionAt(Point metres) {
    return 1 / std::sqrt(std::max(squaredCosineOfHalfArc(metres), 1e-12)) - 1;
}

SpacePoint directionOf(Point point) {
    const auto [east, north, drop] = inSpace(point, Surface::Sphere);
    return {east / earthRadius, north / earthRadius, 1 + drop / earthRadius};
}

double greatCircle(const SpacePoint& from, const SpacePoint& to) {
    const auto halfChord = [&](double sign) {
        const SpacePoint gap{from[0] + sign * to[0], from[1] + sign * to[1], from[2] + sign * to[2]};
        return std::sqrt(gap[0] * gap[0] + gap[1] * gap[1] + gap[2] * gap[2]) / 2;
    };
    const double sine = halfChord(-1);
    return earthRadius / 500 * (sine < 0.9 ? std::asin(sine) : std::acos(halfChord(1)));
}

} // namespace sympatry
