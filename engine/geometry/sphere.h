#pragma once

#include "engine/geometry/point.h"

#include <array>

namespace sympatry {

/// The Earth's mean radius in metres.
constexpr double earthRadius = 6371008.8;

/// On a sphere, points are held as their EqualAreaProjection and neighbours follow great circles.
enum class Surface { Plane, Sphere };

using SpacePoint = std::array<double, 3>;

/// A position whose straight-line distances rank in the same order as distances on the surface.
SpacePoint inSpace(Point point, Surface surface);

/// From the globe's centre, of length 1.
SpacePoint directionOf(Point point);

/// In kilometres. Unlike the arc cosine, it keeps its digits at short distances and near the antipode.
double greatCircle(const SpacePoint& from, const SpacePoint& to);

/// The straight-line length that stands for a distance on the surface.
double chordLength(double distance, Surface surface);

/// Lambert's azimuthal equal-area projection, from degrees (x = longitude) to metres.
class EqualAreaProjection {
public:
    /// Centred on the points' mean direction.
    explicit EqualAreaProjection(std::span<const Point> degrees);

    bool operator==(const EqualAreaProjection&) const = default;
    Point centre() const { return m_centre; }
    Point project(Point degrees) const;
    Point unproject(Point metres) const;

    /// The largest relative error of a short distance at this projected point.
    static double distortionAt(Point metres);

private:
    Point m_centre;
};

} // namespace sympatry
