#include "engine/functions/distance_bins.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/functions/distance_bins.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Treats the limits as evenly spaced. Returns how many lengths it dealt with: it stops before a vector in
/// which one is too near a limit to be sure.
std::size_t evenBins(std::span<const double> lengths, double first, double stepsPerLength, double last,
                     std::int32_t* bins) {
    constexpr double doubt = 1e-6;
    const hn::ScalableTag<double> tag;
    const hn::Rebind<std::int32_t, decltype(tag)> binTag;
    std::size_t i = 0;
    for (; i + hn::Lanes(tag) <= lengths.size(); i += hn::Lanes(tag)) {
        const auto steps = hn::Mul(hn::Sub(hn::LoadU(tag, lengths.data() + i), hn::Set(tag, first)),
                                   hn::Set(tag, stepsPerLength));
        const auto bin = hn::Ceil(hn::Add(steps, hn::Set(tag, doubt)));
        if (!hn::AllTrue(tag, hn::Eq(bin, hn::Ceil(hn::Sub(steps, hn::Set(tag, doubt))))))
            break;
        hn::StoreU(hn::DemoteTo(binTag, hn::Min(hn::Max(bin, hn::Zero(tag)), hn::Set(tag, last))), binTag,
                   bins + i);
    }
    return i;
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(evenBins);

void DistanceBins::binsOf(std::span<const double> lengths, std::span<std::uint32_t> bins) const {
    for (std::size_t i = 0; i < lengths.size();) {
        if (m_stepsPerLength > 0)
            i += HWY_DYNAMIC_DISPATCH(evenBins)(lengths.subspan(i), m_limits.front(), m_stepsPerLength,
                                                size(), reinterpret_cast<std::int32_t*>(bins.data() + i));
        for (const std::size_t end = std::min(i + 8, lengths.size()); i < end; ++i)
            bins[i] = binOf(lengths[i]);
    }
}

} // namespace sympatry
#endif
