#pragma once

#include "model/data/table.h"

namespace sympatry {

/// Which rows of two censuses are the same stem. Tags are compared as text.
struct CensusMatch {
    static constexpr std::uint32_t absent = ~std::uint32_t{0};
    /// For a row without a tag, or with one that repeats in either census.
    static constexpr std::uint32_t unknown = absent - 1;

    /// For each row of the first census: its row in the later one, or one of those two.
    std::vector<std::uint32_t> laterRows;
    /// The rows of the later census whose tag the first lacks.
    std::vector<std::uint32_t> newRows;
    QStringList repeatedTags;
    std::size_t untagged = 0;

    bool isMatched(std::size_t row) const { return laterRows[row] < unknown; }
};

CensusMatch matchTags(const Column& first, const Column& later);

} // namespace sympatry
