#pragma once

#include "engine/inference/value.h"
#include "engine/simulation.h"

#include <optional>

namespace sympatry {

/// A function's value at each distance, where it has one.
using Curve = std::vector<std::optional<double>>;

/// Kernels mark an undefined value with NaN; results never hold one.
Curve curveOf(std::span<const double> values);

struct Band {
    Curve lower;
    Curve upper;
};

/// A run of distances, by index, at which the observed curve is outside the global envelope.
struct Departure {
    enum class Side { Below, Above };

    Side side;
    std::size_t first;
    std::size_t last;
};

/// Everything here covers only the distances at which the observed and all simulated curves are defined.
struct Envelope {
    Curve mean;
    /// No test: at some distance or other, a curve leaves it far more often than its level suggests.
    Band pointwise;
    /// The chance that a null curve lies within the pointwise band at one distance.
    double pointwiseCoverage = 0;
    /// The extreme-rank-length envelope. Undefined while the simulations are too few to reject at alpha.
    Band global;
    Value p;
    std::vector<Departure> departures;
    Value madP;
    Value dclfP;
    /// The number of distances that took part.
    std::size_t testedDistances = 0;

    /// In increasing order of distance.
    void addDeparture(Departure::Side side, std::size_t distance);
};

Envelope makeEnvelope(std::span<const double> distances, std::span<const double> observed,
                      const Replicates& simulated, double alpha);

} // namespace sympatry
