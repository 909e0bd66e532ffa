#include "engine/inference/deviation_test.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sympatry {
namespace {

struct Spread {
    std::size_t distance;
    double mean;
    double deviation;

    double z(double value) const { return (value - mean) / deviation; }
};

/// Nothing if a value is undefined, or they differ only by rounding.
std::optional<Spread> spreadOf(const std::vector<double>& values, std::size_t distance) {
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    const double deviation = std::sqrt(squares / (count - 1));
    return deviation > 1e-9 * std::abs(mean) ? std::optional(Spread{distance, mean, deviation})
                                             : std::nullopt;
}

Value pOfLast(std::span<const double> values, Tail tail) {
    return monteCarloP(values.back(), values.first(values.size() - 1), tail);
}

} // namespace

DeviationTest testDeviations(std::span<const double> distances, std::span<const double> observed,
                             const Replicates& simulated, Tail tail, double alpha) {
    DeviationTest test{.envelope = makeEnvelope(distances, observed, simulated, alpha),
                       .atDistance = std::vector<TailPs>(observed.size())};
    Envelope& envelope = test.envelope;
    envelope.global = {Curve(observed.size()), Curve(observed.size())};
    envelope.departures.clear();
    envelope.p = Undefined::NoSimulations;
    if (simulated.empty())
        return test;

    // The observed curve comes last.
    const std::size_t curves = simulated.size() + 1;
    std::vector<double> largest(curves, -std::numeric_limits<double>::infinity());
    std::vector<double> smallest(curves, std::numeric_limits<double>::infinity());
    std::vector<Spread> spreads;
    for (std::size_t i = 0; i < observed.size(); ++i) {
        std::vector<double> values = simulated.column(i);
        values.push_back(observed[i]);
        const std::optional<Spread> spread = spreadOf(values, i);
        if (!spread) {
            test.atDistance[i] = {Undefined::NoVariance, Undefined::NoVariance, Undefined::NoVariance};
            continue;
        }
        spreads.push_back(*spread);
        test.atDistance[i] = {pOfLast(values, Tail::Upper), pOfLast(values, Tail::Lower),
                              pOfLast(values, Tail::TwoSided)};
        for (std::size_t curve = 0; curve < curves; ++curve) {
            largest[curve] = std::max(largest[curve], spread->z(values[curve]));
            smallest[curve] = std::min(smallest[curve], spread->z(values[curve]));
        }
    }
    if (spreads.empty()) {
        envelope.p = test.global.upper = test.global.lower = test.global.either = Undefined::NoVariance;
        return test;
    }
    test.global = {pOfLast(largest, Tail::Upper), pOfLast(smallest, Tail::Lower)};
    test.global.either = std::min(1.0, 2 * std::min(*test.global.upper, *test.global.lower));
    envelope.p = test.global.of(tail);

    const double eachSide = tail == Tail::TwoSided ? alpha / 2 : alpha;
    const auto rank = static_cast<std::size_t>(eachSide * static_cast<double>(curves) + 1e-9);
    if (rank == 0)
        return test;
    std::sort(largest.begin(), largest.end() - 1, std::greater());
    std::sort(smallest.begin(), smallest.end() - 1);
    const double high = tail == Tail::Lower ? 0 : largest[rank - 1];
    const double low = tail == Tail::Upper ? 0 : smallest[rank - 1];
    for (const Spread& spread : spreads) {
        envelope.global.upper[spread.distance] = spread.mean + high * spread.deviation;
        envelope.global.lower[spread.distance] = spread.mean + low * spread.deviation;
        const double z = spread.z(observed[spread.distance]);
        if (tail != Tail::Lower && z > high && *test.global.upper <= eachSide + 1e-12)
            envelope.addDeparture(Departure::Side::Above, spread.distance);
        else if (tail != Tail::Upper && z < low && *test.global.lower <= eachSide + 1e-12)
            envelope.addDeparture(Departure::Side::Below, spread.distance);
    }
    return test;
}

} // namespace sympatry
