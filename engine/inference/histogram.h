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

/// The smallest of 1, 2 or 5 times a power of ten that is not less than `least`.
double roundStep(double least);

enum class Values { Counts, Measures };

/// Up to about 30 bars of a round width. Counts get bars of whole width, centred on them.
Histogram makeHistogram(std::span<const double> values, Values kind = Values::Counts);

} // namespace sympatry
