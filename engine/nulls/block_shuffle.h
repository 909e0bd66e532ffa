#pragma once

#include "engine/patterns/pattern.h"

namespace sympatry {

class Random;

/// Shuffles labels within blocks, or lists every distinct way to.
class BlockShuffle {
public:
    /// Each block is a run of `labels`; `ends` gives where each one stops.
    BlockShuffle(std::vector<Label> labels, std::vector<std::size_t> ends, std::size_t classCount);

    /// The number of distinct labellings, unless that is above `most`.
    std::optional<std::size_t> countUpTo(std::size_t most) const;
    std::vector<Label> draw(Random& random) const;
    /// One of those that countUpTo counted.
    std::vector<Label> labelling(std::size_t number) const;
    /// For each block, its number of each label.
    const std::vector<std::vector<std::size_t>>& counts() const { return m_counts; }

private:
    std::vector<Label> m_labels;
    std::vector<std::size_t> m_ends;
    std::vector<std::vector<std::size_t>> m_counts;
};

} // namespace sympatry
