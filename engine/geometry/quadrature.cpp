#include "engine/geometry/quadrature.h"

#include <iterator>

namespace sympatry {
namespace {

constexpr std::size_t leastSteps = 48;

/// Calls visit(place, weight) for the three-point Gauss rule on each interval between sorted breaks.
template <class Visit>
void forEachGaussNode(const std::vector<double>& breaks, Visit visit) {
    const double offset = std::sqrt(0.15);
    for (std::size_t i = 1; i < breaks.size(); ++i)
        if (const double width = breaks[i] - breaks[i - 1]; width > 0)
            for (const auto& [shift, share] :
                 {std::pair(-offset, 5.0 / 18), {0, 8.0 / 18}, {offset, 5.0 / 18}})
                visit(breaks[i - 1] + (0.5 + shift) * width, share * width);
}

std::vector<double> gridLines(double low, double high, std::size_t cells) {
    const std::size_t steps = cells * ((leastSteps + cells - 1) / cells);
    std::vector<double> lines;
    lines.reserve(steps + 1);
    for (std::size_t i = 0; i <= steps; ++i)
        lines.push_back(std::lerp(low, high, static_cast<double>(i) / static_cast<double>(steps)));
    return lines;
}

} // namespace

std::vector<QuadratureNode> quadrature(const Region& region, std::size_t columns, std::size_t rows) {
    const Box& box = region.bounds();
    const std::vector<double> uprights = gridLines(box.low.x, box.high.x, columns);
    std::vector<double> levels = gridLines(box.low.y, box.high.y, rows);
    for (const Segment& edge : region.edges())
        levels.push_back(edge.from.y);
    std::ranges::sort(levels);

    std::vector<QuadratureNode> nodes;
    forEachGaussNode(levels, [&](double y, double height) {
        std::vector<double> crossings;
        for (const auto& [from, to] : region.edges())
            if ((from.y > y) != (to.y > y))
                crossings.push_back(std::lerp(from.x, to.x, (y - from.y) / (to.y - from.y)));
        std::ranges::sort(crossings);
        for (std::size_t i = 1; i < crossings.size(); i += 2) {
            std::vector<double> breaks{crossings[i - 1]};
            std::ranges::copy_if(uprights, std::back_inserter(breaks),
                                 [&](double x) { return x > crossings[i - 1] && x < crossings[i]; });
            breaks.push_back(crossings[i]);
            forEachGaussNode(breaks,
                             [&](double x, double width) { nodes.push_back({{x, y}, width * height}); });
        }
    });
    return nodes;
}

} // namespace sympatry
