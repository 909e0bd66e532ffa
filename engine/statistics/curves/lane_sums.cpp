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

void addTerms(std::span<const LabelledPairs::Term> terms, std::uint64_t centre, const std::uint64_t* targets,
              LaneSums::Slot* slots) {
    const hn::CappedTag<double, 8> tag;
    constexpr std::size_t width = hn::MaxLanes(tag);
    for (const LabelledPairs::Term& term : terms) {
        std::uint64_t both = centre & targets[term.target];
        double* sums = slots[term.slot].lanes.data();
        if constexpr (width < 4 || HWY_HAVE_SCALABLE) {
            for (; both != 0; both &= both - 1)
                sums[std::countr_zero(both)] += term.weight;
        } else {
            const auto weight = hn::Set(tag, term.weight);
#pragma GCC unroll 16
            for (std::size_t lane = 0; lane < LabelledPairs::lanes; lane += width) {
                const std::array<std::uint8_t, 8> bits{static_cast<std::uint8_t>(both >> lane)};
                const auto added = hn::IfThenElseZero(hn::LoadMaskBits(tag, bits.data()), weight);
                hn::Store(hn::Add(hn::Load(tag, sums + lane), added), tag, sums + lane);
            }
        }
    }
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(addTerms);

void LaneSums::add(std::span<const LabelledPairs::Term> terms, LabelledPairs::LaneMask centre,
                   std::span<const LabelledPairs::LaneMask> targets) {
    if (centre != 0)
        HWY_DYNAMIC_DISPATCH(addTerms)(terms, centre, targets.data(), m_slots.data());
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
