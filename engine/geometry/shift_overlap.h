#pragma once

#include "engine/geometry/window.h"

#include <stop_token>

namespace sympatry {

/// The exact area that a region shares with a shifted copy of itself.
double overlapArea(const Region& region, Point shift);

/// The area that a window shares with itself after a shift. For a polygon it is interpolated between exact
/// values, since a pattern has millions of pairs.
class ShiftOverlap {
public:
    ShiftOverlap(const Window& window, double longestShift, const std::stop_token& stop);

    double area(Point shift) const;

private:
    static constexpr std::size_t angleSteps = 256;
    static constexpr std::size_t lengthSteps = 64;

    const Window& m_window;
    double m_longestShift;
    std::vector<double> m_table;
};

} // namespace sympatry
