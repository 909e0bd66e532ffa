#pragma once

#include "engine/nulls/null_model.h"

#include <span>

namespace sympatry {

/// Shuffles the marks of some points, outside a restriction set and within their strata.
class MarkShuffle {
public:
    /// `ids` are the points' numbers in the pattern. Throws InputError when no shuffle could change a mark.
    MarkShuffle(const Pattern& pattern, std::span<const std::uint32_t> ids, const NullModel& null);

    /// One for each of those points.
    const std::vector<double>& observed() const { return m_marks; }
    std::vector<double> draw(Random& random) const;

private:
    std::vector<double> m_marks;
    /// For each stratum, the places in `m_marks` that are free.
    std::vector<std::vector<std::uint32_t>> m_free;
};

} // namespace sympatry
