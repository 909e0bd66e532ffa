#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace sympatry {

/// Bar i covers [start + i·step, start + (i + 1)·step).
struct Histogram {
    double start = 0;
    double step = 1;
    std::vector<std::size_t> counts;
};

enum class Values { Counts, Measures };

/// Up to about 30 bars of a round width. Counts get bars of whole width, centred on them.
Histogram makeHistogram(std::span<const double> values, Values kind = Values::Counts);

} // namespace sympatry
