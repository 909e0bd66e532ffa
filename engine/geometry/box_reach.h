#pragma once

#include "engine/geometry/point.h"

#include <array>
#include <cstdint>

namespace sympatry {

/// Up to 64 centres, for which vector lanes tell at once whose discs meet a box.
class BoxReach {
public:
    static constexpr std::size_t mostCentres = 64;

    /// Bit i stands for centre i.
    struct Masks {
        /// The disc's inside meets the box.
        std::uint64_t meets;
        std::uint64_t holds;
    };

    explicit BoxReach(std::span<const Point> centres);

    /// For the increasing radii in turn, up to the first whose discs all hold the box. Returns how many it
    /// wrote.
    std::size_t classify(const Box& box, std::span<const double> radii, std::span<Masks> masks) const;

private:
    alignas(64) std::array<double, mostCentres> m_x{};
    alignas(64) std::array<double, mostCentres> m_y{};
    std::size_t m_count;
};

} // namespace sympatry
