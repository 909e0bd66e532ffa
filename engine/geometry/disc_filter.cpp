#include "engine/geometry/disc_filter.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/geometry/disc_filter.cpp"
#include <hwy/foreach_target.h>

#include "engine/geometry/mask_bits.h"

#include <array>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

/// For each mask of eight lanes, the lanes that it keeps. Highway 1.0's Compress copies its table at every
/// call.
constexpr auto keptLanes = [] {
    std::array<std::array<std::uint8_t, 8>, 256> table{};
    for (std::size_t mask = 0; mask < table.size(); ++mask)
        for (std::uint8_t lane = 0, kept = 0; lane < 8; ++lane)
            if (((mask >> lane) & 1U) != 0)
                table[mask][kept++] = lane;
    return table;
}();

#if HWY_TARGET == HWY_AVX2
constexpr auto keptHalves = [] {
    std::array<std::array<std::uint32_t, 8>, 16> table{};
    for (std::size_t mask = 0; mask < table.size(); ++mask)
        for (std::uint32_t half = 0; half < 8; ++half)
            table[mask][half] = 2U * keptLanes[mask][half / 2] + half % 2;
    return table;
}();
#endif

using PickTag = hn::CappedTag<double, 8>;

/// Writes squared distances. Leaving one point out costs a comparison, so it is asked for apart.
template <bool LeavesOneOut>
HWY_INLINE std::size_t pickSquares(const double* xs, const double* ys, const std::uint32_t* allNumbers,
                                   std::span<const DiscFilter::Run> runs, Point centre, double squaredRadius,
                                   std::uint32_t except, std::span<std::uint32_t> numbers,
                                   double* distances) {
    const PickTag tag;
    const hn::Rebind<std::uint32_t, PickTag> numberTag;
    const std::size_t width = hn::Lanes(tag);
    std::size_t found = 0;
    const auto pickFrom = [&](std::size_t i, std::size_t lanes) HWY_ATTR {
        const auto x = hn::Sub(hn::LoadU(tag, xs + i), hn::Set(tag, centre.x));
        const auto y = hn::Sub(hn::LoadU(tag, ys + i), hn::Set(tag, centre.y));
        const auto squared = hn::Add(hn::Mul(x, x), hn::Mul(y, y));
        const auto own = hn::LoadU(numberTag, allNumbers + i);
        std::size_t bits = bitsOf(tag, hn::Le(squared, hn::Set(tag, squaredRadius))) & lanes;
        if constexpr (LeavesOneOut)
            bits &= ~bitsOf(numberTag, hn::Eq(own, hn::Set(numberTag, except)));
        const auto kept =
            hn::PromoteTo(numberTag, hn::LoadU(hn::Rebind<std::uint8_t, PickTag>(), keptLanes[bits].data()));
#if HWY_TARGET == HWY_AVX2
        // It moves only halves of doubles about.
        const hn::Repartition<std::uint32_t, PickTag> halfTag;
        hn::StoreU(
            hn::BitCast(tag, hn::TableLookupLanes(hn::BitCast(halfTag, squared),
                                                  hn::SetTableIndices(halfTag, keptHalves[bits].data()))),
            tag, distances + found);
#else
        const hn::RebindToUnsigned<PickTag> wideTag;
        hn::StoreU(hn::TableLookupLanes(squared, hn::IndicesFromVec(tag, hn::PromoteTo(wideTag, kept))), tag,
                   distances + found);
#endif
        hn::StoreU(hn::TableLookupLanes(own, hn::IndicesFromVec(numberTag, kept)), numberTag,
                   numbers.data() + found);
        found += hwy::PopCount(bits);
    };
    for (const DiscFilter::Run run : runs) {
        std::size_t i = run.begin;
        const std::size_t end = run.end;
        // A whole vector is written, whatever it keeps.
        if (i < end && found + (end - i) + width <= numbers.size()) {
            for (; i + width < end; i += width)
                pickFrom(i, ~std::size_t{0});
            pickFrom(i, (std::size_t{1} << (end - i)) - 1);
            continue;
        }
        for (; i < end; ++i) {
            const Point offset = Point{xs[i], ys[i]} - centre;
            if (dot(offset, offset) <= squaredRadius && allNumbers[i] != except) {
                numbers[found] = allNumbers[i];
                distances[found++] = dot(offset, offset);
            }
        }
    }
    return found;
}

std::size_t pickInDisc(const double* xs, const double* ys, const std::uint32_t* allNumbers,
                       std::span<const DiscFilter::Run> runs, Point centre, double squaredRadius,
                       std::uint32_t except, std::span<std::uint32_t> numbers, double* distances) {
    const std::size_t found =
        except == DiscFilter::nobody
            ? pickSquares<false>(xs, ys, allNumbers, runs, centre, squaredRadius, except, numbers, distances)
            : pickSquares<true>(xs, ys, allNumbers, runs, centre, squaredRadius, except, numbers, distances);
    const PickTag tag;
    const std::size_t width = hn::Lanes(tag);
    std::size_t i = 0;
    for (; i + width <= found; i += width)
        hn::StoreU(hn::Sqrt(hn::LoadU(tag, distances + i)), tag, distances + i);
    for (double& distance : std::span(distances, found).subspan(i))
        distance = std::sqrt(distance);
    return found;
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(pickInDisc);

std::size_t DiscFilter::pick(std::span<const Run> runs, Point centre, double radius, std::uint32_t except,
                             std::span<std::uint32_t> numbers, std::span<double> distances) const {
    return HWY_DYNAMIC_DISPATCH(pickInDisc)(
        m_x.data(), m_y.data(), m_numbers.data(), runs, centre, radius * radius, except,
        numbers.first(std::min(numbers.size(), distances.size())), distances.data());
}

} // namespace sympatry
#endif
