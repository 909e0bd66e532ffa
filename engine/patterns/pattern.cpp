#include "engine/patterns/pattern.h"

#include <algorithm>
#include <cmath>

namespace sympatry {

std::vector<std::size_t> Pattern::classSizes() const {
    std::vector<std::size_t> sizes(classCount);
    for (const Label label : labels)
        ++sizes[label];
    return sizes;
}

std::vector<Point> Pattern::pointsOf(Label label) const {
    std::vector<Point> chosen;
    for (std::size_t i = 0; i < size(); ++i)
        if (labels[i] == label)
            chosen.push_back(points[i]);
    return chosen;
}

std::string Pattern::nameOf(std::optional<Label> label) const {
    if (!label)
        return "the pooled classes";
    return *label < classNames.size() ? "“" + classNames[*label] + "”"
                                      : "class " + std::to_string(*label + 1);
}

double Pattern::tieTolerance() const {
    double largest = surface == Surface::Sphere ? earthRadius : 0;
    for (const Point point : points)
        largest = std::max({largest, std::abs(point.x), std::abs(point.y)});
    return relativeTolerance * largest;
}

Spots::Spots(std::span<const Point> points) {
    for (std::uint32_t i = 0; i < points.size(); ++i) {
        if (i == 0 || points[i] != points[i - 1]) {
            m_places.push_back(points[i]);
            m_starts.push_back(i);
        }
    }
    m_starts.push_back(static_cast<std::uint32_t>(points.size()));
}

} // namespace sympatry
