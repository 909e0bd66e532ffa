#pragma once

#include "engine/geometry/raster.h"

#include <stop_token>

namespace sympatry {

/// An eighth of the window's shorter side.
double defaultBandwidth(const Window& window);

/// Points per unit area, smoothed by a Gaussian kernel with this standard deviation and divided by the
/// kernel's mass within the window. Cells well outside the window are 0.
Raster kernelIntensity(std::span<const Point> points, const Window& window, double bandwidth,
                       const std::stop_token& stop = {});

} // namespace sympatry
