#include "engine/statistics/areas/contiguity.h"

namespace sympatry {
namespace {

double square(double value) {
    return value * value;
}

double positivesAmong(const std::vector<std::uint32_t>& units, std::span<const Label> labels) {
    unsigned count = 0;
    for (const std::uint32_t unit : units)
        count += labels[unit];
    return count;
}

Moments momentsFrom(double mean, double meanSquare) {
    const double variance = meanSquare - mean * mean;
    return {mean, std::isfinite(variance) && variance > 1e-11 * meanSquare ? Value(variance)
                                                                           : Undefined::NoVariance};
}

} // namespace

Contiguity::Contiguity(const Adjacency& neighbours)
    : m_neighbours(neighbours), m_received(neighbours.size()) {
    const auto weightOf = [&](std::size_t unit) { return 1 / static_cast<double>(neighbours[unit].size()); };
    for (std::size_t unit = 0; unit < neighbours.size(); ++unit) {
        if (neighbours[unit].empty()) {
            ++m_islands;
            continue;
        }
        for (const std::uint32_t other : neighbours[unit]) {
            m_received[unit] += weightOf(other);
            m_standardised.s1 += square(weightOf(unit) + weightOf(other)) / 2;
        }
        m_standardised.s0 += 1;
        m_standardised.s2 += square(1 + m_received[unit]);
        const auto degree = static_cast<double>(neighbours[unit].size());
        m_binary = {m_binary.s0 + degree, m_binary.s1 + 2 * degree, m_binary.s2 + 4 * degree * degree};
    }
}

double Contiguity::moranI(std::span<const Label> labels) const {
    double positives = 0;
    double joins = 0;
    double totals = 0;
    for (std::size_t unit = 0; unit < labels.size(); ++unit) {
        positives += labels[unit];
        if (labels[unit] == 0 || m_neighbours[unit].empty())
            continue;
        joins += positivesAmong(m_neighbours[unit], labels) / static_cast<double>(m_neighbours[unit].size());
        totals += 1 + m_received[unit];
    }
    const double mean = positives / static_cast<double>(labels.size());
    return (joins - mean * totals + mean * mean * m_standardised.s0) /
           (m_standardised.s0 * mean * (1 - mean));
}

double Contiguity::generalG(std::span<const Label> labels) const {
    double positives = 0;
    double joins = 0;
    for (std::size_t unit = 0; unit < labels.size(); ++unit) {
        positives += labels[unit];
        joins += labels[unit] != 0 ? positivesAmong(m_neighbours[unit], labels) : 0;
    }
    return joins / (positives * (positives - 1));
}

Moments Contiguity::moranMoments(std::size_t positives) const {
    const auto n = static_cast<double>(m_neighbours.size());
    const auto [s0, s1, s2] = m_standardised;
    const double share = static_cast<double>(positives) / n;
    const double kurtosis = 1 / (share * (1 - share)) - 3;
    const double second = (n * ((n * n - 3 * n + 3) * s1 - n * s2 + 3 * s0 * s0) -
                           kurtosis * ((n * n - n) * s1 - 2 * n * s2 + 6 * s0 * s0)) /
                          ((n - 1) * (n - 2) * (n - 3) * s0 * s0);
    return momentsFrom(-1 / (n - 1), second);
}

// With values of 0 and 1, G is a count of joins between positives, over a constant.
Moments Contiguity::generalGMoments(std::size_t positives) const {
    const auto n = static_cast<double>(m_neighbours.size());
    const auto k = static_cast<double>(positives);
    const auto [s0, s1, s2] = m_binary;
    const double two = k * (k - 1) / (n * (n - 1));
    const double three = two * (k - 2) / (n - 2);
    const double four = three * (k - 3) / (n - 3);
    return momentsFrom(s0 / (n * (n - 1)),
                       (s1 * two + (s2 - 2 * s1) * three + (s0 * s0 + s1 - s2) * four) / square(k * (k - 1)));
}

} // namespace sympatry
