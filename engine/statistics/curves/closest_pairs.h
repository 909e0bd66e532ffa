#pragma once

#include "engine/geometry/point.h"

#include <optional>
#include <span>
#include <vector>

namespace sympatry {

/// The pairs from each point of `from` to each of `to`. Without `to`, those among `from`, each taken once.
struct PairedPoints {
    std::vector<Point> from;
    std::optional<std::vector<Point>> to = {};
};

/// The distances of the closest pairs. A large map has far too many pairs to list them all.
class ClosestPairs {
public:
    /// Lists every pair up to `farthest` apart, or up to a shorter reach that holds at least `enough`.
    ClosestPairs(std::span<const PairedPoints> sets, double farthest, std::size_t enough);

    std::optional<double> closest() const;
    /// The pairs over `low` and at most `high` apart. It is `many` if the list ends before `high`.
    std::size_t countBetween(double low, double high) const;

    static constexpr std::size_t many = 1'000'000'000;

private:
    std::vector<double> m_distances;
    /// The distance up to which the list is whole.
    double m_knownTo = 0;
};

} // namespace sympatry
