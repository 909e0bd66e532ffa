#pragma once

#include "engine/inference/envelope.h"
#include "engine/inference/p_values.h"

namespace sympatry {

struct TailPs {
    Value upper;
    Value lower;
    Value either;

    Value of(Tail tail) const {
        return tail == Tail::TwoSided ? either : (tail == Tail::Upper ? upper : lower);
    }
};

/// Tests of a curve by its largest and smallest standardised deviation. The observed curve counts in the mean
/// and the variance, which makes them exact; taken together they have a Bonferroni factor of 2.
struct DeviationTest {
    /// The global band and p are those of the chosen tail. On a side not tested, the band ends at the mean.
    Envelope envelope;
    TailPs global;
    std::vector<TailPs> atDistance;
};

DeviationTest testDeviations(std::span<const double> distances, std::span<const double> observed,
                             const Replicates& simulated, Tail tail, double alpha);

} // namespace sympatry
