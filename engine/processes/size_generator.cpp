#include "engine/errors.h"
#include "engine/processes/generator_families.h"
#include "engine/random.h"

#include <boost/random/lognormal_distribution.hpp>

namespace sympatry {
namespace {

constexpr double medianSize = 10;

/// On a torus, so that the edge gives no extra room.
double wrappedDistance(Point a, Point b) {
    return length({std::remainder(a.x - b.x, 1), std::remainder(a.y - b.y, 1)});
}

Generated drawSizedTrees(const Generator::Draw& draw) {
    std::vector<double> sizes(static_cast<std::size_t>(draw["n"]));
    for (double& size : sizes)
        size = std::round(100 * draw.random.draw(boost::random::lognormal_distribution<double>(
                                    std::log(medianSize), 0.6))) /
               100;
    // The largest go first, while there is room for them.
    std::ranges::sort(sizes, std::greater());
    const double spacing = draw["spacing"] / (2 * medianSize);
    Pattern pattern{.classCount = 1};
    for (const double size : sizes) {
        const auto isFree = [&](Point place) {
            for (std::size_t i = 0; i < pattern.size(); ++i)
                if (wrappedDistance(place, pattern.points[i]) < spacing * (size + pattern.marks[i]))
                    return false;
            return true;
        };
        for (int tries = 0; tries < 200; ++tries) {
            throwIfStopped(draw.stop);
            if (const Point place{draw.random.uniform(), draw.random.uniform()}; isFree(place)) {
                pattern.points.push_back(place);
                pattern.marks.push_back(size);
                break;
            }
        }
    }
    pattern.labels.resize(pattern.size());
    return {pattern};
}

} // namespace

std::vector<Generator> sizeGenerators() {
    return {{"size-spacing", "Size-dependent spacing",
             "Trees of random sizes, each needing room in proportion to its size. One that finds none is "
             "left out.",
             Generator::Family::OneClass,
             always({{"n", "Trees", 200, 10, 600, GeneratorParameter::Step::Whole, 5000},
                     {"spacing", "Spacing of middling trees", 0.035, 0, 0.08, GeneratorParameter::Step::Any,
                      0.5}}),
             drawSizedTrees}};
}

} // namespace sympatry
