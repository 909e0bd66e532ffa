#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace sympatry {

/// For each of 64 lanes, the sum of the values whose mask has that lane's bit. Every lane adds in the same
/// order, so the processor's vector width cannot change a result.
std::array<double, 64> maskedSums(std::span<const double> values, std::span<const std::uint64_t> masks);

/// For each item from `first` on, the lanes in which all its bit planes equal those of `item`.
void matchPlanes(std::span<const std::vector<std::uint64_t>> planes, std::size_t item,
                 std::span<std::uint64_t> same, std::size_t first = 0);

} // namespace sympatry
