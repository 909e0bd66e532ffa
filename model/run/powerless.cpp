#include "model/run/powerless.h"

#include <algorithm>
#include <limits>

namespace sympatry {

bool extremesAreTooCommon(double observed, std::span<const double> simulated, Tail tail, double alpha) {
    if (simulated.empty())
        return false;
    const auto [least, most] = std::ranges::minmax(simulated);
    const auto wouldReject = [&](double extreme, Tail side) {
        const auto isTied = [&](double value) {
            return *monteCarloP(extreme, std::span(&value, 1), side) == 1;
        };
        // The extreme is among the values, so it counts itself, as an observed value does.
        const auto ties = std::ranges::count_if(simulated, isTied) + (isTied(observed) ? 1 : 0);
        const double p = static_cast<double>(ties) / static_cast<double>(simulated.size() + 1);
        return (tail == Tail::TwoSided ? 2 * p : p) <= alpha;
    };
    const bool belowWouldReject = tail != Tail::Upper && wouldReject(std::min(least, observed), Tail::Lower);
    const bool aboveWouldReject = tail != Tail::Lower && wouldReject(std::max(most, observed), Tail::Upper);
    return !belowWouldReject && !aboveWouldReject;
}

double waysToChoose(std::size_t all, std::size_t chosen) {
    double ways = 1;
    for (std::size_t i = 0; i < std::min(chosen, all - chosen); ++i) {
        ways = ways * static_cast<double>(all - i) / static_cast<double>(i + 1);
        if (ways > 1e6)
            return std::numeric_limits<double>::infinity();
    }
    return ways;
}

Verdict powerlessVerdict(const QString& why) {
    return {.outcome = Verdict::Outcome::Withheld,
            .statement = "With these data the test could not have found anything",
            .qualifiers = {why}};
}

} // namespace sympatry
