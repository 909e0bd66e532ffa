#pragma once

#include "engine/inference/envelope.h"

namespace sympatry {

class CurveResult;

/// The pairs of points behind a curve. A kernel spreads each pair over distances at which there is none, so
/// a verdict takes its distances from here and not from the envelope.
struct PairSupport {
    /// A figure from fewer pairs than this says so.
    static constexpr std::size_t few = 10;

    struct Stretch {
        Departure departure;
        std::size_t pairs;
        /// Whether it is a shortage of pairs, which needs none to be real.
        bool isShortage = false;
    };

    /// The envelope's departures, each cut to the distances at which pairs lie. A shortage stays whole.
    std::vector<Stretch> stretches;
    /// For each distance in a stretch that is no shortage, the pairs that its value is made of.
    std::vector<std::size_t> pairsAt;
    /// Those within reach of any distance. Absent for a function that counts no pairs.
    std::optional<std::size_t> total;
    std::optional<double> closest;
};

/// Reads the result's scope, request, targets and envelope.
PairSupport pairSupportOf(const CurveResult& result);

} // namespace sympatry
