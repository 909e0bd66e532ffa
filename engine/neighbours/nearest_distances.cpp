#include "engine/neighbours/nearest_distances.h"

#include "engine/errors.h"

#include <nanoflann.hpp>

namespace sympatry {
namespace {

// These two classes have the members that nanoflann asks for.
struct PlaneCloud {
    std::span<const Point> points;

    std::size_t kdtree_get_point_count() const { return points.size(); }
    double kdtree_get_pt(std::size_t index, std::size_t axis) const {
        return axis == 0 ? points[index].x : points[index].y;
    }
    template <class Bounds>
    bool kdtree_get_bbox(Bounds& /*unused*/) const {
        return false;
    }
};

struct Nearest {
    std::size_t excluded;
    double squaredDistance = std::numeric_limits<double>::infinity();

    static bool full() { return true; }
    double worstDist() const { return squaredDistance; }

    /// Ends the search at a coincident point, so that a stack is not walked through.
    bool addPoint(double squared, std::uint32_t index) {
        if (index != excluded)
            squaredDistance = std::min(squaredDistance, squared);
        return squaredDistance > 0;
    }
};

} // namespace

std::vector<double> nearestDistances(std::span<const Point> places, std::span<const Point> targets,
                                     bool samePoints, const std::stop_token& stop) {
    const PlaneCloud cloud{targets};
    const nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, PlaneCloud>, PlaneCloud, 2>
        tree(2, cloud);
    std::vector<double> distances(places.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
        throwIfStopped(stop);
        Nearest nearest{samePoints ? i : targets.size()};
        tree.findNeighbors(nearest, std::array{places[i].x, places[i].y}.data(), {});
        distances[i] = std::sqrt(nearest.squaredDistance);
    }
    return distances;
}

} // namespace sympatry
