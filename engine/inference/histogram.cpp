#include "engine/inference/histogram.h"

#include "engine/round_step.h"

#include <algorithm>
#include <cmath>

namespace sympatry {

Histogram makeHistogram(std::span<const double> values, Values kind) {
    if (values.empty())
        return {};
    const auto [lowest, highest] = std::ranges::minmax(values);
    const double size = std::max(std::abs(lowest), std::abs(highest));
    double least = highest - lowest > 1e-9 * size ? (highest - lowest) / 30 : (size > 0 ? size / 100 : 1);
    // Narrower bars would show a comb where shared ties add halves to counts.
    const auto whole = std::ranges::count_if(values, [](double value) { return value == std::round(value); });
    if (kind == Values::Counts && static_cast<std::size_t>(whole) * 4 > values.size() &&
        (highest - lowest >= 1 || lowest == highest))
        least = std::max(least, 1.0);

    Histogram histogram{.step = roundStep(least)};
    const double shift = kind == Values::Counts ? std::min(histogram.step, 1.0) / 2 : 0;
    histogram.start = std::floor((lowest + shift) / histogram.step) * histogram.step - shift;
    const auto barOf = [&](double value) {
        return static_cast<std::size_t>(std::max(0.0, (value - histogram.start) / histogram.step));
    };
    histogram.counts.resize(barOf(highest) + 1);
    for (const double value : values)
        ++histogram.counts[barOf(value)];
    return histogram;
}

} // namespace sympatry
