#pragma once

#include "engine/terms.h"

#include <array>
#include <vector>

namespace sympatry {

/// Bit i says whether a point is of the class in labelling i.
using LaneMask = std::uint64_t;

/// The masks of up to 512 labellings, in one line of the cache.
struct alignas(64) WideMask : std::array<LaneMask, 8> {};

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
    /// With `firstCount`, a term of weight 1 goes to the slot that is so many further on.
    void add(std::uint32_t centre, const Terms& terms, std::uint32_t firstCount = 0);
    std::size_t size() const { return m_size; }
    /// Starts afresh.
    TermBlock take(std::size_t slotCount);

private:
    /// Both keep their room from one block to the next.
    std::vector<TermBlock::Term> m_terms;
    std::vector<std::uint32_t> m_places;
    std::size_t m_size = 0;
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
    /// The same for one LaneSums to each word of the masks. The slots from `firstCount` on must hold only
    /// terms of weight 1, which are quicker to count than to add.
    static void addToEach(std::span<LaneSums> sums, const TermBlock& block, std::span<const WideMask> centres,
                          std::span<const WideMask> targets, std::size_t firstCount);

    void operator+=(const LaneSums& other);
    void clear();

    double at(std::size_t slot, std::size_t lane) const { return m_slots[slot].sums[lane]; }
    double& at(std::size_t slot, std::size_t lane) { return m_slots[slot].sums[lane]; }
    std::vector<double> lane(std::size_t index) const;

private:
    std::vector<Slot> m_slots;
};

} // namespace sympatry
