#include "engine/statistics/groups/masked_sums.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/statistics/groups/masked_sums.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include <bit>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

void sumLanes(const double* values, const std::uint64_t* masks, std::size_t count, double* sums) {
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2
    const hn::CappedTag<double, 8> tag;
    constexpr std::size_t width = hn::MaxLanes(tag);
    // Eight sums stay in registers.
    for (std::size_t first = 0; first < 64; first += 8 * width) {
        std::array<hn::Vec<decltype(tag)>, 8> running{};
        for (std::size_t i = 0; i < count; ++i) {
            const auto value = hn::Set(tag, values[i]);
            const std::uint64_t mask = masks[i] >> first;
#pragma GCC unroll 8
            for (std::size_t part = 0; part < 8; ++part) {
                const std::array<std::uint8_t, 8> bits{static_cast<std::uint8_t>(mask >> (part * width))};
                running[part] = hn::IfThenElse(hn::LoadMaskBits(tag, bits.data()),
                                               hn::Add(running[part], value), running[part]);
            }
        }
        for (std::size_t part = 0; part < 8; ++part)
            hn::StoreU(running[part], tag, sums + first + part * width);
    }
#else
    for (std::size_t i = 0; i < count; ++i)
        for (std::uint64_t mask = masks[i]; mask != 0; mask &= mask - 1)
            sums[std::countr_zero(mask)] += values[i];
#endif
}

void keepMatches(const std::uint64_t* HWY_RESTRICT plane, std::uint64_t own, std::size_t count, bool isFirst,
                 std::uint64_t* HWY_RESTRICT same) {
    const hn::ScalableTag<std::uint64_t> tag;
    const auto flipped = hn::Set(tag, ~own);
    std::size_t i = 0;
    for (; i + hn::Lanes(tag) <= count; i += hn::Lanes(tag)) {
        const auto equal = hn::Xor(hn::LoadU(tag, plane + i), flipped);
        hn::StoreU(isFirst ? equal : hn::And(equal, hn::LoadU(tag, same + i)), tag, same + i);
    }
    for (; i < count; ++i)
        same[i] = isFirst ? plane[i] ^ ~own : same[i] & (plane[i] ^ ~own);
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(sumLanes);
HWY_EXPORT(keepMatches);

void matchPlanes(std::span<const std::vector<std::uint64_t>> planes, std::size_t item,
                 std::span<std::uint64_t> same, std::size_t first) {
    for (const std::vector<std::uint64_t>& plane : planes)
        HWY_DYNAMIC_DISPATCH(keepMatches)(plane.data() + first, plane[item], same.size(),
                                          &plane == planes.data(), same.data());
}

std::array<double, 64> maskedSums(std::span<const double> values, std::span<const std::uint64_t> masks) {
    std::array<double, 64> sums{};
    HWY_DYNAMIC_DISPATCH(sumLanes)(values.data(), masks.data(), values.size(), sums.data());
    return sums;
}

} // namespace sympatry
#endif
