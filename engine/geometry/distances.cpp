#include "engine/geometry/distances.h"

namespace sympatry {

std::vector<double> evenDistances(double first, double last, std::size_t count) {
    std::vector<double> distances(count, last);
    for (std::size_t i = 0; i + 1 < count; ++i)
        distances[i] = first + (last - first) * static_cast<double>(i) / static_cast<double>(count - 1);
    return distances;
}

} // namespace sympatry
