// Included once for each instruction set, after <hwy/highway.h>, so the guard has to toggle.
#if defined(SYMPATRY_MASK_BITS_H) == defined(HWY_TARGET_TOGGLE)
#ifdef SYMPATRY_MASK_BITS_H
#undef SYMPATRY_MASK_BITS_H
#else
#define SYMPATRY_MASK_BITS_H
#endif

#include <hwy/highway.h>

#include <array>
#include <cstdint>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// A bit for each of up to eight lanes.
template <class Tag>
HWY_INLINE std::uint64_t bitsOf(Tag tag, hn::Mask<Tag> mask) {
    std::array<std::uint8_t, 8> bytes{};
    hn::StoreMaskBits(tag, mask, bytes.data());
    return bytes[0];
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
