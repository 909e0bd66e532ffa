#include "engine/geometry/box_reach.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/geometry/box_reach.cpp"
#include <hwy/foreach_target.h>

#include "engine/geometry/mask_bits.h"

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

std::size_t classifyCentres(const double* xs, const double* ys, std::size_t count, const Box& box,
                            std::span<const double> radii, BoxReach::Masks* masks) {
    const hn::CappedTag<double, 8> tag;
    alignas(64) std::array<double, BoxReach::mostCentres> nearest, farthest;
    for (std::size_t i = 0; i < count; i += hn::Lanes(tag)) {
        const auto left = hn::Set(tag, box.low.x) - hn::Load(tag, xs + i);
        const auto right = hn::Load(tag, xs + i) - hn::Set(tag, box.high.x);
        const auto below = hn::Set(tag, box.low.y) - hn::Load(tag, ys + i);
        const auto above = hn::Load(tag, ys + i) - hn::Set(tag, box.high.y);
        const auto nearX = hn::Max(hn::Max(left, right), hn::Zero(tag));
        const auto nearY = hn::Max(hn::Max(below, above), hn::Zero(tag));
        const auto farX = hn::Min(left, right);
        const auto farY = hn::Min(below, above);
        hn::Store(nearX * nearX + nearY * nearY, tag, &nearest[i]);
        hn::Store(farX * farX + farY * farY, tag, &farthest[i]);
    }
    const std::uint64_t all = ~std::uint64_t{0} >> (BoxReach::mostCentres - count);
    for (std::size_t k = 0; k < radii.size(); ++k) {
        const auto squared = hn::Set(tag, radii[k] * radii[k]);
        std::uint64_t meets = 0;
        std::uint64_t holds = 0;
#pragma GCC unroll 8
        for (std::size_t i = 0; i < count; i += hn::Lanes(tag)) {
            meets |= bitsOf(tag, hn::Load(tag, &nearest[i]) < squared) << i;
            holds |= bitsOf(tag, hn::Load(tag, &farthest[i]) <= squared) << i;
        }
        masks[k] = {meets & all, holds & all};
        if (masks[k].holds == all)
            return k + 1;
    }
    return radii.size();
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(classifyCentres);

BoxReach::BoxReach(std::span<const Point> centres) : m_count(centres.size()) {
    for (std::size_t i = 0; i < centres.size(); ++i) {
        m_x.at(i) = centres[i].x;
        m_y.at(i) = centres[i].y;
    }
}

std::size_t BoxReach::classify(const Box& box, std::span<const double> radii, std::span<Masks> masks) const {
    return m_count == 0 ? 0
                        : HWY_DYNAMIC_DISPATCH(classifyCentres)(m_x.data(), m_y.data(), m_count, box, radii,
                                                                masks.data());
}

} // namespace sympatry
#endif
