#pragma once

#include "engine/geometry/point.h"

#include <stop_token>
#include <vector>

namespace sympatry {

/// From each place to its nearest target, on the plane. With `samePoints`, both spans hold the same points,
/// and none is its own target.
std::vector<double> nearestDistances(std::span<const Point> places, std::span<const Point> targets,
                                     bool samePoints, const std::stop_token& stop);

} // namespace sympatry
