#pragma once

#include "engine/geometry/point.h"

#include <cstdint>
#include <span>

namespace sympatry {

/// Some of the points of a real or a simulated pattern.
struct SamplePoints {
    std::span<const Point> places;
    /// The point of the real pattern that each place stands for. A shuffled label leaves a point its number,
    /// and so does a shift. Points that are placed anew take the numbers of their class in turn.
    std::span<const std::uint32_t> ids;

    std::size_t size() const { return places.size(); }
};

/// What a null model draws and a statistic reads: centres, and the targets that are looked for around them.
struct Sample {
    SamplePoints from;
    /// The same as `from`, for one class.
    SamplePoints to;
    /// By id. Empty if the points carry none.
    std::span<const double> marks;
    std::span<const double> intensities;
};

} // namespace sympatry
