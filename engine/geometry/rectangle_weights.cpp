#include "engine/geometry/rectangle_weights.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/geometry/rectangle_weights.cpp"
#include <hwy/foreach_target.h>

#include "engine/geometry/arc_cosine_lanes.h"

#include <array>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

using WeightTag = hn::CappedTag<double, 8>;
using Lengths = hn::Vec<WeightTag>;

constexpr std::size_t chunk = 512;

/// For the listed vectors, half the angle that a side hides, one after another. Each step has a loop of its
/// own, so that the processor can overlap the slow divisions of several vectors.
template <class Gaps>
HWY_INLINE void findHidden(Gaps gaps, const double* radii, std::span<const std::uint32_t> listed,
                           double smallestRadius, double* angles) {
    const WeightTag tag;
    const std::size_t width = hn::Lanes(tag);
    const auto one = hn::Set(tag, 1.0);
    const auto half = hn::Set(tag, 0.5);
    alignas(64) std::array<double, chunk> cosines;
    for (std::size_t i = 0; i < listed.size(); ++i) {
        const auto radius = hn::LoadU(tag, radii + listed[i]);
        const auto gap = gaps.at(listed[i]);
        hn::Store(hn::IfThenElse(radius > hn::Max(gap, hn::Set(tag, smallestRadius)), gap / radius, one), tag,
                  &cosines[i * width]);
    }
    for (std::size_t i = 0; i < listed.size() * width; i += width) {
        const auto cosine = hn::Load(tag, &cosines[i]);
        hn::Store(hn::IfThenElse(cosine > half, hn::Sqrt(half - half * cosine), cosine), tag, angles + i);
    }
    for (std::size_t i = 0; i < listed.size() * width; i += width) {
        const auto sine = hn::Load(tag, angles + i);
        const auto angle = smallArcSine(tag, sine, sine * sine);
        hn::Store(hn::IfThenElse(hn::Load(tag, &cosines[i]) > half, angle + angle,
                                 hn::Set(tag, std::numbers::pi / 2) - angle),
                  tag, angles + i);
    }
}

/// Only the vectors in which a circle crosses a side are listed and worked
/// on. They are listed first, since the processor could not predict a branch between them. What is left out
/// would be 0, so a lane does not depend on its neighbours.
template <class Gaps>
HWY_INLINE void weighCrossing(Gaps closer, Gaps farther, std::span<const double> radii, double smallestRadius,
                              double* weights) {
    const WeightTag tag;
    const std::size_t width = hn::Lanes(tag);
    // Where each vector starts that crosses the closer side; the same for the farther one, and its place in
    // the first list.
    std::array<std::uint32_t, chunk> once;
    std::array<std::uint32_t, chunk> twice;
    std::array<std::uint32_t, chunk> amongOnce;
    alignas(64) std::array<double, chunk> hidden;
    alignas(64) std::array<double, chunk> alsoHidden;
    for (std::size_t first = 0; first < radii.size(); first += chunk) {
        std::uint32_t ones = 0;
        std::uint32_t twos = 0;
        for (std::size_t i = first, end = std::min(first + chunk, radii.size()); i < end; i += width) {
            once[ones] = static_cast<std::uint32_t>(i);
            ones += hn::AllFalse(tag, hn::LoadU(tag, &radii[i]) > closer.at(i)) ? 0 : 1;
        }
        findHidden(closer, radii.data(), std::span(once).first(ones), smallestRadius, hidden.data());
        for (std::uint32_t i = 0; i < ones; ++i) {
            twice[twos] = once[i];
            amongOnce[twos] = i;
            twos += hn::AllFalse(tag, hn::LoadU(tag, &radii[once[i]]) > farther.at(once[i])) ? 0 : 1;
        }
        findHidden(farther, radii.data(), std::span(twice).first(twos), smallestRadius, alsoHidden.data());
        for (std::size_t i = 0; i < twos; ++i) {
            double* own = &hidden[amongOnce[i] * width];
            const auto both = hn::Load(tag, own) + hn::Load(tag, &alsoHidden[i * width]);
            // Once the corner is in the circle, the two arcs overlap.
            hn::Store(hn::Min(both, (both + hn::Set(tag, std::numbers::pi / 2)) * hn::Set(tag, 0.5)), tag,
                      own);
        }
        for (std::size_t i = 0; i < ones; ++i) {
            const auto angle = hn::Load(tag, &hidden[i * width]);
            hn::StoreU(hn::LoadU(tag, weights + once[i]) + angle / (hn::Set(tag, std::numbers::pi) - angle),
                       tag, weights + once[i]);
        }
    }
}

struct SameGap {
    double gap;
    HWY_INLINE Lengths at(std::size_t /*place*/) const { return hn::Set(WeightTag(), gap); }
};

struct OwnGaps {
    const double* gaps;
    HWY_INLINE Lengths at(std::size_t place) const { return hn::LoadU(WeightTag(), gaps + place); }
};

HWY_INLINE void fillWeights(double weight, std::size_t count, double* weights) {
    for (std::size_t i = 0; i < count; i += hn::Lanes(WeightTag()))
        hn::StoreU(hn::Set(WeightTag(), weight), WeightTag(), weights + i);
}

void weighAround(SideGaps centre, std::span<const double> radii, double largest, double smallest, double base,
                 double* weights) {
    fillWeights(base, radii.size(), weights);
    if (centre.closer <= largest)
        weighCrossing(SameGap{centre.closer}, SameGap{centre.farther}, radii, smallest, weights);
}

void addAroundEach(const SideGaps* gaps, std::span<const std::uint32_t> centres,
                   std::span<const double> radii, double smallest, double* weights) {
    alignas(64) std::array<double, chunk> closer;
    alignas(64) std::array<double, chunk> farther;
    for (std::size_t first = 0; first < radii.size(); first += chunk) {
        const std::size_t count = std::min(chunk, radii.size() - first);

        for (std::size_t i = 0; i < count; i += 2) {
            const SideGaps& one = gaps[centres[first + i]];
            const SideGaps& other = gaps[centres[first + i + 1]];
#if HWY_TARGET == HWY_SCALAR
            closer[i] = one.closer;
            closer[i + 1] = other.closer;
            farther[i] = one.farther;
            farther[i + 1] = other.farther;
#else
            const hn::CappedTag<double, 2> pair;
            const auto a = hn::LoadU(pair, &one.closer);
            const auto b = hn::LoadU(pair, &other.closer);
            hn::Store(hn::InterleaveLower(pair, a, b), pair, &closer[i]);
            hn::Store(hn::InterleaveUpper(pair, a, b), pair, &farther[i]);
#endif
        }
        weighCrossing(OwnGaps{closer.data()}, OwnGaps{farther.data()}, radii.subspan(first, count), smallest,
                      weights + first);
    }
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(weighAround);
HWY_EXPORT(addAroundEach);

void weighInRectangle(SideGaps centre, std::span<const double> radii, RadiusLimits limits,
                      std::span<double> weights) {
    HWY_DYNAMIC_DISPATCH(weighAround)(centre, radii, limits.largest, limits.smallest, 1, weights.data());
}

void weighBothWays(SideGaps centre, std::span<const SideGaps> gaps, std::span<const std::uint32_t> others,
                   std::span<const double> radii, RadiusLimits limits, std::span<double> weights) {
    HWY_DYNAMIC_DISPATCH(weighAround)(centre, radii, limits.largest, limits.smallest, 2, weights.data());
    if (centre.closer <= 2 * limits.largest)
        HWY_DYNAMIC_DISPATCH(addAroundEach)(gaps.data(), others, radii, limits.smallest, weights.data());
}

} // namespace sympatry
#endif
