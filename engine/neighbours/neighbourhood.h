#pragma once

#include <cstddef>

namespace sympatry {

/// Which points count as a point's neighbours.
struct Neighbourhood {
    enum class Kind { Nearest, Radius, Thiessen };

    Kind kind = Kind::Nearest;
    std::size_t count = 1;
    double radius = 0;

    static Neighbourhood nearest(std::size_t count) { return {Kind::Nearest, count, 0}; }
    static Neighbourhood within(double radius) { return {Kind::Radius, 1, radius}; }

    static Neighbourhood thiessen() { return {Kind::Thiessen, 1, 0}; }

    bool operator==(const Neighbourhood&) const = default;
};

/// The weight that a point gives to each other point, by distance. Its weights add up to 1, or to 0 when it
/// has no neighbour.
struct WeightRule {
    double tiesFrom = 0;
    double tiesTo = 0;
    double nearWeight = 0;
    double tiedWeight = 0;

    double at(double distance) const {
        if (distance < tiesFrom)
            return nearWeight;
        return distance <= tiesTo ? tiedWeight : 0;
    }
};

} // namespace sympatry
