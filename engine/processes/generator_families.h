#pragma once

#include "engine/processes/generator.h"
#include "engine/processes/point_processes.h"

namespace sympatry {

std::vector<Generator> processGenerators();
/// Points with marks.
std::vector<Generator> sizeGenerators();
std::vector<Generator> habitatGenerators();
/// Ceyhan's segregation, association and relabelling.
std::vector<Generator> associationGenerators();
/// Kronenfeld and Leslie's markings of one population.
std::vector<Generator> markingGenerators();
/// Merton, Hoeting and Webb's pairs of distributions.
std::vector<Generator> groupGenerators();
/// Self and others' ways to pick positive units.
std::vector<Generator> arealGenerators();

/// One class for each set of points.
Pattern patternOf(const std::vector<Points>& classes);

inline auto always(const std::vector<GeneratorParameter>& parameters) {
    return [parameters](const ParameterValues&) { return parameters; };
}

/// Each point's nearest neighbour; one at random where several tie.
std::vector<std::uint32_t> nearestOf(const Pattern& pattern, Random& random, const std::stop_token& stop);

} // namespace sympatry
