// Included once for each instruction set, after <hwy/highway.h>, so the guard has to toggle.
#if defined(SYMPATRY_ARC_COSINE_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef SYMPATRY_ARC_COSINE_LANES_H
#undef SYMPATRY_ARC_COSINE_LANES_H
#else
#define SYMPATRY_ARC_COSINE_LANES_H
#endif

#include <hwy/highway.h>

#include <array>
#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// asin(s) / s as a polynomial in s²: the Chebyshev fit on s ≤ 1/2, which is right to rounding error.
constexpr std::array arcSineSeries{1.0,
                                   0.16666666666666796,
                                   0.07499999999966611,
                                   0.04464285717686322,
                                   0.030381942642327187,
                                   0.022372216106072148,
                                   0.017351600625343435,
                                   0.01398088299217101,
                                   0.011398850408440755,
                                   0.010778675120995992,
                                   0.0037180577483250537,
                                   0.02166805886905636,
                                   -0.02093065831518245,
                                   0.03257934796692842};

template <class Tag>
HWY_INLINE hn::Vec<Tag> twoTerms(Tag tag, std::size_t first, hn::Vec<Tag> square) {
    return hn::Set(tag, arcSineSeries[first]) + hn::Set(tag, arcSineSeries[first + 1]) * square;
}

/// Estrin's scheme: the terms do not wait for one another.
template <class Tag>
HWY_INLINE hn::Vec<Tag> smallArcSine(Tag tag, hn::Vec<Tag> sine, hn::Vec<Tag> square) {
    const auto fourth = square * square;
    const auto eighth = fourth * fourth;
    const auto low = twoTerms(tag, 0, square) + fourth * twoTerms(tag, 2, square) +
                     eighth * (twoTerms(tag, 4, square) + fourth * twoTerms(tag, 6, square));
    const auto high =
        twoTerms(tag, 8, square) + fourth * twoTerms(tag, 10, square) + eighth * twoTerms(tag, 12, square);
    return sine * (low + eighth * eighth * high);
}

/// For 0 ≤ x ≤ 1. Highway's own Acos fuses multiply and add where it can, so it varies with the processor.
template <class Tag>
HWY_INLINE hn::Vec<Tag> arcCosine(Tag tag, hn::Vec<Tag> x) {
    const auto half = hn::Set(tag, 0.5);
    const auto large = x > half;
    const auto square = hn::IfThenElse(large, half - half * x, x * x);
    const auto arcSine = smallArcSine(tag, hn::IfThenElse(large, hn::Sqrt(square), x), square);
    return hn::IfThenElse(large, arcSine + arcSine, hn::Set(tag, std::numbers::pi / 2) - arcSine);
}

/// atan2(y, x) for x ≥ 0, and 0 at the origin.
template <class Tag>
HWY_INLINE hn::Vec<Tag> forwardAngle(Tag tag, hn::Vec<Tag> y, hn::Vec<Tag> x, hn::Vec<Tag> length) {
    // The smaller side keeps the arc cosine away from 1, where it loses half its digits.
    const auto cosine = hn::IfThenElseZero(length > hn::Zero(tag), hn::Min(hn::Abs(y), x) / length);
    const auto steep = arcCosine(tag, cosine);
    return hn::CopySign(hn::IfThenElse(hn::Abs(y) > x, steep, hn::Set(tag, std::numbers::pi / 2) - steep), y);
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
