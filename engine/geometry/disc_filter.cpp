#include "engine/geometry/disc_filter.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/geometry/disc_filter.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <array>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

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

std::size_t pickInDisc(const double* xs, const double* ys, const std::uint32_t* allNumbers,
                       std::span<const DiscFilter::Run> runs, Point centre, double squaredRadius,
                       std::uint32_t except, std::span<std::uint32_t> numbers, double* distances) {
    const hn::CappedTag<double, 8> tag;
    const hn::Rebind<std::uint32_t, decltype(tag)> numberTag;
    const hn::Rebind<std::uint8_t, decltype(tag)> byteTag;
    const hn::RebindToUnsigned<decltype(tag)> wideTag;
    const auto width = static_cast<std::uint32_t>(hn::Lanes(tag));
    std::size_t found = 0;
    for (auto [i, end] : runs) {
        for (; i < end && found + width <= numbers.size(); i += width) {
            const auto x = hn::Sub(hn::LoadU(tag, xs + i), hn::Set(tag, centre.x));
            const auto y = hn::Sub(hn::LoadU(tag, ys + i), hn::Set(tag, centre.y));
            const auto squared = hn::Add(hn::Mul(x, x), hn::Mul(y, y));
            const auto own = hn::LoadU(numberTag, allNumbers + i);
            const auto wanted =
                hn::AndNot(hn::RebindMask(tag, hn::Eq(hn::PromoteTo(wideTag, own), hn::Set(wideTag, except))),
                           hn::FirstN(tag, std::min(width, end - i)));
            const auto inside = hn::And(hn::Le(squared, hn::Set(tag, squaredRadius)), wanted);
            std::array<std::uint8_t, 8> bits{};
            hn::StoreMaskBits(tag, inside, bits.data());
            const auto kept = hn::PromoteTo(numberTag, hn::LoadU(byteTag, keptLanes[bits[0]].data()));
            hn::StoreU(hn::TableLookupLanes(squared, hn::IndicesFromVec(tag, hn::PromoteTo(wideTag, kept))),
                       tag, distances + found);
            hn::StoreU(hn::TableLookupLanes(own, hn::IndicesFromVec(numberTag, kept)), numberTag,
                       numbers.data() + found);
            found += hn::CountTrue(tag, inside);
        }
        for (; i < end; ++i) {
            const Point offset = Point{xs[i], ys[i]} - centre;
            if (dot(offset, offset) <= squaredRadius && allNumbers[i] != except) {
                numbers[found] = allNumbers[i];
                distances[found++] = dot(offset, offset);
            }
        }
    }
    std::size_t i = 0;
    for (; i + width <= found; i += width)
        hn::StoreU(hn::Sqrt(hn::LoadU(tag, distances + i)), tag, distances + i);
    for (; i < found; ++i)
        distances[i] = std::sqrt(distances[i]);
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
