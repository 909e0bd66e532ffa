#pragma once

#include "engine/terms.h"

#include <array>
#include <vector>

namespace sympatry {

/// Bit i says whether a point is of the class in labelling i.
using LaneMask = std::uint64_t;

/// The terms of any number of centres, in order of slot, so that a slot's sums can stay in registers.
struct TermBlock {
    struct Term {
        std::uint32_t centre;
        std::uint32_t target;
        double weight;
    };

    std::vector<Term> terms;
    std::vector<std::uint32_t> slotEnds;
};

/// Gathers terms for a block, which then gives the same sums as they do, to the last digit.
class TermSorter {
public:
    void add(std::uint32_t centre, const Terms& terms);
    std::size_t size() const { return m_terms.size(); }
    /// Starts afresh.
    TermBlock take(std::size_t slotCount);

private:
    std::vector<TermBlock::Term> m_terms;
    std::vector<std::uint32_t> m_places;
};

/// A running sum for each slot in each of 64 labellings. Every lane adds its terms in the same order, so the
/// processor's vector width cannot change a result.
class LaneSums {
public:
    static constexpr std::size_t lanes = 64;

    struct alignas(64) Slot {
        std::array<double, lanes> sums{};
    };

    explicit LaneSums(std::size_t slotCount) : m_slots(slotCount) {}

    /// Both add each term's weight in the lanes in which its centre and its target are of their class.
    void add(const Terms& terms, LaneMask centre, std::span<const LaneMask> targets);
    void add(const TermBlock& block, std::span<const LaneMask> centres, std::span<const LaneMask> targets);

    void operator+=(const LaneSums& other);
    void clear();

    double at(std::size_t slot, std::size_t lane) const { return m_slots[slot].sums[lane]; }
    double& at(std::size_t slot, std::size_t lane) { return m_slots[slot].sums[lane]; }
    std::vector<double> lane(std::size_t index) const;

private:
    std::vector<Slot> m_slots;
};

} // namespace sympatry
