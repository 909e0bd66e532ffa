#include "engine/geometry/hidden_arcs.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/geometry/hidden_arcs.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <cmath>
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

/// For 0 ≤ x ≤ 1. Highway's own Acos fuses multiply and add where it can, so it varies with the processor.
template <class Tag>
HWY_INLINE hn::Vec<Tag> arcCosine(Tag tag, hn::Vec<Tag> x) {
    const auto half = hn::Set(tag, 0.5);
    const auto large = hn::Gt(x, half);
    const auto square = hn::IfThenElse(large, hn::Sub(half, hn::Mul(half, x)), hn::Mul(x, x));
    const auto fourth = hn::Mul(square, square);
    auto even = hn::Zero(tag);
    auto odd = hn::Zero(tag);
#pragma GCC unroll 10
    for (std::size_t n = arcSineSeries.size(); n > 0; n -= 2) {
        even = hn::Add(hn::Mul(even, fourth), hn::Set(tag, arcSineSeries[n - 2]));
        odd = hn::Add(hn::Mul(odd, fourth), hn::Set(tag, arcSineSeries[n - 1]));
    }
    const auto arcSine =
        hn::Mul(hn::IfThenElse(large, hn::Sqrt(square), x), hn::Add(even, hn::Mul(odd, square)));
    return hn::IfThenElse(large, hn::Add(arcSine, arcSine),
                          hn::Sub(hn::Set(tag, std::numbers::pi / 2), arcSine));
}

template <class Tag>
HWY_INLINE void subtractInLanes(Tag tag, const SeenEdge& edge, const double* radii, double* angles) {
    const auto radius = hn::LoadU(tag, radii);
    const auto crosses = hn::Gt(radius, hn::Set(tag, edge.nearest));
    if (hn::AllFalse(tag, crosses))
        return;
    const auto reach =
        arcCosine(tag, hn::Min(hn::Div(hn::Set(tag, edge.lineDistance), radius), hn::Set(tag, 1.0)));
    const auto hidden = hn::Sub(hn::Min(hn::Set(tag, edge.toAngle), reach),
                                hn::Max(hn::Set(tag, edge.fromAngle), hn::Neg(reach)));
    const auto taken = hn::Mul(hn::Set(tag, edge.sign), hn::Max(hidden, hn::Zero(tag)));
    hn::StoreU(hn::Sub(hn::LoadU(tag, angles), hn::IfThenElseZero(crosses, taken)), tag, angles);
}

void subtractArcs(const SeenEdge& edge, const double* radii, double* angles, std::size_t count) {
    const hn::ScalableTag<double> tag;
    std::size_t i = 0;
    for (; i + hn::Lanes(tag) <= count; i += hn::Lanes(tag))
        subtractInLanes(tag, edge, radii + i, angles + i);
    for (; i < count; ++i)
        subtractInLanes(hn::CappedTag<double, 1>(), edge, radii + i, angles + i);
}

void invertInLanes(const double* radii, double* angles, std::size_t count, double smallestRadius,
                   double largestWeight) {
    constexpr double turn = 2 * std::numbers::pi;
    const hn::ScalableTag<double> tag;
    std::size_t i = 0;
    for (; i + hn::Lanes(tag) <= count; i += hn::Lanes(tag)) {
        const auto seen = hn::Max(hn::LoadU(tag, angles + i), hn::Set(tag, turn / largestWeight));
        const auto large = hn::Gt(hn::LoadU(tag, radii + i), hn::Set(tag, smallestRadius));
        hn::StoreU(hn::IfThenElse(large, hn::Div(hn::Set(tag, turn), seen), hn::Set(tag, 1.0)), tag,
                   angles + i);
    }
    for (; i < count; ++i)
        angles[i] = radii[i] > smallestRadius ? turn / std::max(angles[i], turn / largestWeight) : 1;
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(subtractArcs);
HWY_EXPORT(invertInLanes);

void invertAngles(std::span<const double> radii, std::span<double> angles, double smallestRadius,
                  double largestWeight) {
    HWY_DYNAMIC_DISPATCH(invertInLanes)(radii.data(), angles.data(), radii.size(), smallestRadius,
                                        largestWeight);
}

void subtractHiddenArcs(const SeenEdge& edge, std::span<const double> radii, std::span<double> angles) {
    HWY_DYNAMIC_DISPATCH(subtractArcs)(edge, radii.data(), angles.data(), radii.size());
}

double SeenEdge::angleWithin(double radius) const {
    if (radius <= nearest)
        return 0;
    if (radius >= farthest)
        return angle();
    const double reach = std::acos(std::min(1.0, lineDistance / radius));
    return sign * std::max(0.0, std::min(toAngle, reach) - std::max(fromAngle, -reach));
}

} // namespace sympatry
#endif
