#include "engine/geometry/layer.h"

#include <limits>

namespace sympatry {

double Layer::valueAt(Point point) const {
    const Box& box = raster.box;
    const double tolerance = relativeTolerance * box.largestCoordinate();
    if (!box.grownBy(tolerance).contains(point))
        return std::numeric_limits<double>::quiet_NaN();
    const auto index = [tolerance](double offset, double extent, std::size_t count) {
        return std::min(static_cast<std::size_t>((offset + tolerance) * static_cast<double>(count) / extent),
                        count - 1);
    };
    const std::size_t rowFromTop = index(box.high.y - point.y, box.height(), raster.rows);
    return raster.values[(raster.rows - 1 - rowFromTop) * raster.columns +
                         index(point.x - box.low.x, box.width(), raster.columns)];
}

} // namespace sympatry
