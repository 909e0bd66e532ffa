#pragma once

#include "engine/geometry/raster.h"
#include "engine/geometry/window.h"

#include <stop_token>

namespace sympatry {

/// A Gaussian kernel estimate of the intensity at the points themselves.
///
/// Points are shared among the nodes of a grid, a fifth of the bandwidth apart, which is then blurred. So the
/// time hardly grows with their number, and the error is a few parts in a thousand.
class PointIntensity {
public:
    /// `bandwidth` is the kernel's standard deviation. Throws InputError if it is too small for the window.
    PointIntensity(const Window& window, double bandwidth);

    /// Each point leaves itself out, and is divided by the kernel's mass within the window there.
    std::vector<double> leavingOut(std::span<const Point> points) const;
    /// Each point counts itself, and there is no edge correction.
    std::vector<double> plain(std::span<const Point> points) const;

private:
    /// The node below and to the left of a point, and the way from it to the next, from 0 to 1.
    struct Place {
        std::size_t node;
        Point beyond;
    };

    Place placeOf(Point point) const;
    std::vector<double> blurred(const std::vector<double>& nodes) const;
    std::vector<double> smoothed(std::span<const Point> points) const;
    double interpolated(const std::vector<double>& nodes, Place place) const;

    Point m_origin;
    Point m_step;
    std::size_t m_columns = 0;
    std::size_t m_rows = 0;
    /// From the middle outwards, for each axis.
    std::vector<double> m_across;
    std::vector<double> m_up;
    std::vector<double> m_mass;
};

double smallestBandwidth(const Window& window);
/// Throws InputError for one below that.
void requireBandwidth(const Window& window, double bandwidth);

/// The bandwidth at which Σ 1/λ over the points equals the window's area (Cronie and van Lieshout 2018),
/// within the smallest one and the window's longer side.
double cronieVanLieshoutBandwidth(std::span<const Point> points, const Window& window,
                                  const std::stop_token& stop = {});

} // namespace sympatry
