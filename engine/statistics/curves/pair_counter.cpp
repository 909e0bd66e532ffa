#include "engine/statistics/curves/pair_counter.h"

#include "engine/errors.h"

#include <numeric>

namespace sympatry {

PairCounter::PairCounter(const Window& window, std::span<const double> distances, Correction correction,
                         Moments moments, double tolerance, const std::stop_token& stop)
    : m_window(window), m_bins(distances, tolerance), m_correction(correction),
      m_channels(correction == Correction::Border ? 2 : (moments == Moments::Yes ? 3 : 1)),
      m_tolerance(tolerance) {
    if (correction == Correction::Translation)
        m_overlap.emplace(window, m_bins.reach(), stop);
}

PairTotals PairCounter::totals(std::span<const double> sums) const {
    const auto accumulated = [&](std::size_t channel) {
        const auto bins = sums.subspan(channel * channelSize(), m_bins.size());
        std::vector<double> running(bins.size());
        std::partial_sum(bins.begin(), bins.end(), running.begin());
        return running;
    };
    PairTotals totals{.weight = accumulated(0)};
    if (m_correction == Correction::Border) {
        totals.centres = accumulated(1);
    } else if (m_channels == 3) {
        totals.firstMoment = accumulated(1);
        totals.secondMoment = accumulated(2);
    }
    return totals;
}

PairTotals PairCounter::count(std::span<const Point> centres, std::span<const Point> targets, bool samePoints,
                              const std::stop_token& stop) const {
    std::vector<double> sums(slotCount());
    Scanner scanner(*this, targets);
    for (std::size_t centre = 0; centre < centres.size(); ++centre) {
        throwIfStopped(stop);
        const std::size_t itself = samePoints ? centre : targets.size();
        scanner.forEachTerm(centres[centre], [&](std::uint32_t target, std::uint32_t slot, double weight) {
            if (target != itself)
                sums[slot] += weight;
        });
    }
    return totals(sums);
}

} // namespace sympatry
