#include "engine/nulls/block_shuffle.h"

#include "engine/random.h"

#include <utility>

namespace sympatry {
namespace {

/// The multinomial coefficient. Every partial product is a whole number no larger than it.
std::optional<std::size_t> arrangements(const std::vector<std::size_t>& counts, std::size_t most) {
    std::size_t ways = 1;
    std::size_t places = 0;
    for (const std::size_t count : counts) {
        for (std::size_t i = 1; i <= count; ++i) {
            ways = ways * ++places / i;
            if (ways > most)
                return std::nullopt;
        }
    }
    return ways;
}

} // namespace

BlockShuffle::BlockShuffle(std::vector<Label> labels, std::vector<std::size_t> ends, std::size_t classCount)
    : m_labels(std::move(labels)), m_ends(std::move(ends)),
      m_counts(m_ends.size(), std::vector<std::size_t>(classCount)) {
    for (std::size_t i = 0, block = 0; block < m_ends.size(); ++block)
        for (; i < m_ends[block]; ++i)
            ++m_counts[block][m_labels[i]];
}

std::optional<std::size_t> BlockShuffle::countUpTo(std::size_t most) const {
    std::size_t all = 1;
    for (const auto& counts : m_counts) {
        const auto ways = arrangements(counts, most);
        if (!ways || all * *ways > most)
            return std::nullopt;
        all *= *ways;
    }
    return all;
}

std::vector<Label> BlockShuffle::draw(Random& random) const {
    std::vector<Label> labels = m_labels;
    std::size_t begin = 0;
    for (const std::size_t end : m_ends)
        random.shuffle(std::span(labels).first(end).subspan(std::exchange(begin, end)));
    return labels;
}

std::vector<Label> BlockShuffle::labelling(std::size_t number) const {
    std::vector<Label> labels;
    for (std::size_t block = 0; block < m_ends.size(); ++block) {
        std::vector<std::size_t> left = m_counts[block];
        std::size_t ways = *arrangements(left, std::numeric_limits<std::uint32_t>::max());
        std::size_t rank = number % ways;
        number /= ways;
        // In dictionary order, a label leads a share of the ways equal to its share of what is left.
        for (std::size_t places = m_ends[block] - labels.size(); places > 0; --places) {
            Label label = 0;
            for (; rank >= ways * left[label] / places; ++label)
                rank -= ways * left[label] / places;
            ways = ways * left[label]-- / places;
            labels.push_back(label);
        }
    }
    return labels;
}

} // namespace sympatry
