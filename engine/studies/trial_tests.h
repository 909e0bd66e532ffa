#pragma once

#include "engine/processes/generator.h"
#include "engine/statistics/areas/areal_simulation.h"

namespace sympatry {

/// The tests that a study can put each generated data set through.
enum class TrialTest { Contingency, Quotients, Envelope, Mrpp, Areal, CentroidCsr };

/// Some numbers that each trial gives.
struct Outcome {
    /// A p-value, of which the share within the level is reported; or a statistic, which is averaged.
    enum class Kind { P, Statistic };
    /// One number, one for each radius, or one for each pair of classes.
    enum class Shape { Single, Radii, Matrix };

    /// Its place in JSON, such as "rejection.dixon".
    std::string key;
    std::string name;
    Kind kind = Kind::P;
    Shape shape = Shape::Single;
    /// In place of the study's level.
    std::optional<double> level = {};
};

struct Trial {
    const Generated& data;
    /// For areas.
    std::shared_ptr<const ArealGeometry> geometry;
    Tail tail;
    std::size_t simulations;
    std::uint64_t seed;
    const std::stop_token& stop;
};

std::vector<Outcome> outcomesOf(std::span<const TrialTest> tests, std::size_t simulations);

/// The values of those outcomes by key. One is missing where its test cannot be made of this data set.
std::map<std::string, std::vector<Value>> runTests(std::span<const TrialTest> tests, const Trial& trial);

std::vector<TrialTest> usualTests(const Generator& generator);
bool suits(TrialTest test, const Generator& generator);

} // namespace sympatry
