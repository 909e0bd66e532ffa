#include "engine/errors.h"
#include "engine/processes/generator_families.h"
#include "engine/processes/point_processes.h"
#include "engine/random.h"

#include <numbers>

namespace sympatry {
namespace {

/// A sum of waves, from 0 to 1.
Layer unevenSoil(Random& random) {
    Layer soil{"soil", {unitBox, 50, 50}};
    std::vector<double>& values = soil.raster.values;
    for (int wave = 0; wave < 8; ++wave) {
        const double angle = 2 * std::numbers::pi * random.uniform();
        const double phase = 2 * std::numbers::pi * random.uniform();
        const Point direction = Point{std::cos(angle), std::sin(angle)} * (12 + 14 * random.uniform());
        for (std::size_t cell = 0; cell < values.size(); ++cell)
            values[cell] += std::sin(dot(direction, soil.raster.placeIn(cell)) + phase);
    }
    const auto [low, high] = std::ranges::minmax(values);
    for (double& value : values)
        value = std::round(1000 * (value - low) / (high - low)) / 1000;
    return soil;
}

Generated drawOnSharedHabitat(const Generator::Draw& draw) {
    const auto soil = std::make_shared<const Layer>(unevenSoil(draw.random));
    const auto count = static_cast<std::size_t>(draw["n"]);
    Pattern pattern{.classCount = 2};
    while (pattern.size() < 2 * count) {
        throwIfStopped(draw.stop);
        const bool isFollower =
            pattern.size() >= count &&
            static_cast<double>(pattern.size() - count) < draw["attraction"] * static_cast<double>(count);
        const Point place = isFollower ? pattern.points[draw.random.below(count)] +
                                             offsetOf(draw.random, Scatter::Gaussian, 0.01)
                                       : Point{draw.random.uniform(), draw.random.uniform()};
        if (unitBox.contains(place) &&
            (isFollower ||
             draw.random.uniform() < std::exp(draw["preference"] * (soil->valueAt(place) - 1)))) {
            pattern.labels.push_back(pattern.size() < count ? 0 : 1);
            pattern.points.push_back(place);
        }
    }
    return {.pattern = pattern, .habitat = soil};
}

} // namespace

std::vector<Generator> habitatGenerators() {
    return {{"shared-habitat", "Shared habitat",
             "Two classes that favour the same soil. A share of the second may also settle beside the first.",
             Generator::Family::Classes,
             always({GeneratorParameter::count("n", "Points of each class", 250),
                     {"preference", "Preference for good soil", 4, 0, 8, GeneratorParameter::Step::Any, 20},
                     {"attraction", "Share of B beside an A", 0, 0, 1, GeneratorParameter::Step::Any, 1}}),
             drawOnSharedHabitat}};
}

} // namespace sympatry
