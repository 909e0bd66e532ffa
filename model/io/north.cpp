#include "model/io/north.h"

#include "model/io/crs.h"

namespace sympatry {
namespace {

using Conversion = std::function<std::optional<Point>(Point)>;

std::optional<Point> northBy(const Conversion& toDegrees, const Conversion& toMap, const Box& area) {
    const auto northAt = [&](Point place) -> std::optional<Point> {
        const auto degrees = toDegrees(place);
        if (!degrees || !(std::abs(degrees->y) < 89.9))
            return std::nullopt;
        const auto here = toMap(*degrees);
        const auto beyond = toMap({degrees->x, degrees->y + 1e-4});
        if (!here || !beyond || *here == *beyond)
            return std::nullopt;
        return (*beyond - *here) * (1 / length(*beyond - *here));
    };
    constexpr double cosineOfTwentyDegrees = 0.94;
    const auto north = northAt(area.centre());
    for (const Point corner : ringOf(area))
        if (const auto own = northAt(corner); !north || !own || dot(*own, *north) < cosineOfTwentyDegrees)
            return std::nullopt;
    return north;
}

} // namespace

std::optional<Point> northWithin(const DataSet& data, const Box& area) {
    const MapFrame& frame = data.frame;
    if (data.columns.isPolar)
        return Point{0, 1};
    if (frame.projection)
        return northBy([&](Point place) { return frame.toFile(place); },
                       [&](Point degrees) { return frame.toMap(degrees); }, area);
    if (frame.crs.isEmpty())
        return std::nullopt;
    return northBy(CrsChange(frame.crs, degreesCrs()), CrsChange(degreesCrs(), frame.crs), area);
}

} // namespace sympatry
