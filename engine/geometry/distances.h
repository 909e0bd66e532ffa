#pragma once

#include <vector>

namespace sympatry {

/// From `first` to `last`, both included.
std::vector<double> evenDistances(double first, double last, std::size_t count);

} // namespace sympatry
