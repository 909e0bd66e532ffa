#include "engine/statistics/curves/pair_counter.h"

#include "engine/errors.h"

#include <array>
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
    // Neighbouring terms often share a slot, and each would wait for the one before. They take turns instead.
    constexpr std::size_t turns = 4;
    std::vector<std::array<double, turns>> parts(slotCount());
    Scanner scanner(*this, targets);
    for (std::size_t centre = 0; centre < centres.size(); ++centre) {
        throwIfStopped(stop);
        const std::size_t itself = samePoints ? centre : targets.size();
        std::size_t turn = 0;
        scanner.forEachTerm(centres[centre], [&](std::uint32_t target, std::uint32_t slot, double weight) {
            if (target != itself)
                parts[slot][turn++ % turns] += weight;
        });
    }
    std::vector<double> sums(parts.size());
    std::ranges::transform(parts, sums.begin(),
                           [](const auto& part) { return std::accumulate(part.begin(), part.end(), 0.0); });
    return totals(sums);
}

PairCounter::Scanner::Scanner(const PairCounter& counter, std::span<const Point> targets)
    : m_counter(counter), m_targets(targets), m_grid(targets, counter.m_bins.reach() * (1 + 1e-12)),
      m_cover(counter.m_window, counter.m_bins.reach()), m_numbers(targets.size()),
      m_distances(targets.size()), m_weights(targets.size()), m_bins(targets.size()) {}

std::size_t PairCounter::Scanner::findPairs(Point centre) {
    const std::size_t pairs = m_grid.findNear(centre, m_numbers, m_distances);
    const auto distances = std::span(m_distances).first(pairs);
    const auto weights = std::span(m_weights).first(pairs);
    m_counter.m_bins.binsOf(distances, m_bins);
    if (m_counter.m_correction == Correction::Isotropic && m_cover.anglesInside(centre, distances, weights)) {
        invertAngles(distances, weights, m_counter.m_tolerance, largestEdgeWeight);
    } else if (m_counter.m_correction == Correction::Translation) {
        const double whole = m_counter.m_window.area();
        for (std::size_t i = 0; i < pairs; ++i)
            weights[i] = whole / std::max(m_counter.m_overlap->area(m_targets[m_numbers[i]] - centre),
                                          whole / largestEdgeWeight);
    } else {
        std::ranges::fill(weights, 1.0);
    }
    return pairs;
}

} // namespace sympatry
