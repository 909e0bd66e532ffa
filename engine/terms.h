#pragma once

#include <cstdint>
#include <span>

namespace sympatry {

/// What the neighbours of one centre add to a sum. Term i adds weights[i] to the slot numbered places[i], if
/// targets[i] is of the class that is counted.
struct Terms {
    std::span<const std::uint32_t> targets;
    std::span<const std::uint32_t> places;
    std::span<const double> weights;
};

} // namespace sympatry
