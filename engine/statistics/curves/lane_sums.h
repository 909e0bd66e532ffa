#pragma once

#include "engine/statistics/curves/labelled_pairs.h"

#include <array>

namespace sympatry {

/// A running sum for each slot in each of 64 labellings. Every lane adds its terms in the same order, so the
/// processor's vector width cannot change a result.
class LaneSums {
public:
    struct alignas(64) Slot {
        std::array<double, LabelledPairs::lanes> lanes{};
    };

    explicit LaneSums(std::size_t slotCount) : m_slots(slotCount) {}

    /// Adds each term's weight in the lanes in which both its centre and its target are of their class.
    void add(const LabelledPairs::Block& block, std::span<const LabelledPairs::LaneMask> centres,
             std::span<const LabelledPairs::LaneMask> targets);

    std::vector<double> lane(std::size_t index) const;

private:
    std::vector<Slot> m_slots;
};

} // namespace sympatry
