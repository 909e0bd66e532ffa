#include "engine/statistics/curves/lane_sums.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/statistics/curves/lane_sums.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <bit>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The bits of each byte as zeros and ones. A weight times either is exact, so fusing the sum changes
/// nothing.
alignas(64) constexpr auto bitsOfByte = [] {
    std::array<std::array<double, 8>, 256> table{};
    for (std::size_t byte = 0; byte < table.size(); ++byte)
        for (std::size_t bit = 0; bit < 8; ++bit)
            table[byte][bit] = static_cast<double>((byte >> bit) & 1U);
    return table;
}();

void addRun(std::span<const LabelledPairs::Term> terms, const std::uint64_t* centres,
            const std::uint64_t* targets, double* sums) {
#if HWY_HAVE_SCALABLE
    for (const LabelledPairs::Term& term : terms)
        for (std::uint64_t both = centres[term.centre] & targets[term.target]; both != 0; both &= both - 1)
            sums[std::countr_zero(both)] += term.weight;
#else
    const hn::CappedTag<double, 8> tag;
    constexpr std::size_t width = hn::MaxLanes(tag);
    constexpr std::size_t held = 8;
    for (std::size_t first = 0; first < LabelledPairs::lanes; first += held * width) {
        std::array<hn::Vec<decltype(tag)>, held> running;
#pragma GCC unroll 8
        for (std::size_t i = 0; i < held; ++i)
            running[i] = hn::Load(tag, sums + first + i * width);
        for (const LabelledPairs::Term& term : terms) {
            const std::uint64_t both = (centres[term.centre] & targets[term.target]) >> first;
            const auto weight = hn::Set(tag, term.weight);
#pragma GCC unroll 8
            for (std::size_t i = 0; i < held; ++i) {
                const std::size_t bit = i * width % 8;
                const double* bits = bitsOfByte[(both >> (i * width - bit)) & 0xffU].data() + bit;
                running[i] = hn::MulAdd(weight, hn::Load(tag, bits), running[i]);
            }
        }
#pragma GCC unroll 8
        for (std::size_t i = 0; i < held; ++i)
            hn::Store(running[i], tag, sums + first + i * width);
    }
#endif
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(addRun);

void LaneSums::add(const LabelledPairs::Block& block, std::span<const LabelledPairs::LaneMask> centres,
                   std::span<const LabelledPairs::LaneMask> targets) {
    for (std::size_t slot = 0, begin = 0; slot < m_slots.size(); begin = block.slotEnds[slot++]) {
        const auto run = std::span(block.terms).first(block.slotEnds[slot]).subspan(begin);
        if (!run.empty())
            HWY_DYNAMIC_DISPATCH(addRun)(run, centres.data(), targets.data(), m_slots[slot].lanes.data());
    }
}

std::vector<double> LaneSums::lane(std::size_t index) const {
    std::vector<double> sums;
    sums.reserve(m_slots.size());
    for (const Slot& slot : m_slots)
        sums.push_back(slot.lanes[index]);
    return sums;
}

} // namespace sympatry
#endif
