#include "engine/processes/generator_families.h"

#include "engine/random.h"

namespace sympatry {
namespace {

enum class Space { Lattice, Continuous, Sphere };

Generated drawGroups(const Generator::Draw& draw, Space space) {
    const auto group = [&](double count, double density) {
        // Proposed evenly, and kept with a chance in proportion to the density.
        Points points = binomialPoints(draw.random, count);
        for (Point& point : points) {
            for (;; point = {draw.random.uniform(), draw.random.uniform()}) {
                if (space != Space::Continuous)
                    point = Point{std::floor(10 * point.x) + 0.5, std::floor(10 * point.y) + 0.5};
                else
                    point = point * 10;
                if (density == 0 || draw.random.uniform() <
                                        (density == 1 ? point.x * point.y / 100 : (point.x + point.y) / 20))
                    break;
            }
            point = point * (space == Space::Sphere ? 9 : 1);
        }
        return points;
    };
    const Pattern pattern = patternOf(
        {group(draw["n"], draw["first"]), group(draw["n2"] > 0 ? draw["n2"] : draw["n"], draw["second"])});
    return space == Space::Sphere ? Generated{pattern, std::nullopt, true}
                                  : Generated{pattern, Box{{0, 0}, {10, 10}}};
}

} // namespace

std::vector<Generator> groupGenerators() {
    const std::vector<std::string> densities{"even", "product", "sum"};
    const auto parameters = always({GeneratorParameter::count("n", "Points of A", 50, 200, 2),
                                    GeneratorParameter::count("n2", "Of B (0: the same)", 0, 200, 0),
                                    GeneratorParameter::among("first", "Density of A", densities),
                                    GeneratorParameter::among("second", "Density of B", densities, 1)});
    const auto in = [](Space space) {
        return [space](const Generator::Draw& draw) { return drawGroups(draw, space); };
    };
    const std::string density = " The density is even, or follows x·y or x + y (Merton, Hoeting and Webb).";
    return {{"smrpp-lattice", "Two groups on a lattice", "Counts on a 10 × 10 lattice." + density,
             Generator::Family::Groups, parameters, in(Space::Lattice)},
            {"smrpp-continuous", "Two groups in a square", "Points anywhere in a 10 × 10 square." + density,
             Generator::Family::Groups, parameters, in(Space::Continuous)},
            {"smrpp-sphere", "Two groups on a sphere",
             "The lattice laid over an eighth of the globe." + density, Generator::Family::Groups, parameters,
             in(Space::Sphere)}};
}

} // namespace sympatry
