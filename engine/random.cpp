#include "engine/random.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/random.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Lemire's method on the upper half of each word. Returns false if the lower half could matter for any.
bool roughPlaces(std::span<const std::uint64_t> words, std::uint64_t left, std::uint32_t* places) {
    constexpr std::uint64_t low = 0xffffffffU;
    std::size_t i = 0;
    bool isSure = true;
#if HWY_TARGET != HWY_SCALAR
    const hn::ScalableTag<std::uint64_t> tag;
    const hn::Repartition<std::uint32_t, decltype(tag)> halves;
    const hn::Rebind<std::uint32_t, decltype(tag)> placeTag;
    const auto one = hn::Set(tag, 1);
    auto ranges = hn::Sub(hn::Set(tag, left), hn::Iota(tag, 0));
    auto carries = hn::Zero(tag);
    for (; i + hn::Lanes(tag) <= words.size(); i += hn::Lanes(tag)) {
        const auto product = hn::MulEven(hn::BitCast(halves, hn::ShiftRight<32>(hn::LoadU(tag, &words[i]))),
                                         hn::BitCast(halves, ranges));
        hn::StoreU(hn::TruncateTo(placeTag, hn::ShiftRight<32>(product)), placeTag, places + i);
        carries =
            hn::Or(carries, hn::Add(hn::And(hn::Sub(product, one), hn::Set(tag, low)), hn::Add(ranges, one)));
        ranges = hn::Sub(ranges, hn::Set(tag, hn::Lanes(tag)));
    }
    isSure = hn::AllTrue(tag, hn::Eq(hn::ShiftRight<32>(carries), hn::Zero(tag)));
#endif
    for (; i < words.size(); ++i) {
        const std::uint64_t product = (words[i] >> 32U) * (left - i);
        places[i] = static_cast<std::uint32_t>(product >> 32U);
        isSure = isSure && ((product - 1) & low) + (left - i) < low;
    }
    return isSure;
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(roughPlaces);

std::span<const std::uint32_t> Random::placesBelow(std::uint32_t left,
                                                   std::span<std::uint32_t, MersenneTwister::words> room) {
    const std::span<const std::uint64_t> words = m_generator.peek();
    const std::span<std::uint32_t> places = room.first(std::min<std::size_t>(words.size(), left - 1));
    if (HWY_DYNAMIC_DISPATCH(roughPlaces)(words.first(places.size()), left, places.data()))
        m_generator.skip(places.size());
    else
        std::ranges::generate(places, [&] { return belowSmall(left--); });
    return places;
}

} // namespace sympatry
#endif
