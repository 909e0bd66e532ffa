#include "engine/geometry/hidden_arcs.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/geometry/hidden_arcs.cpp"
#include <hwy/foreach_target.h>

#include "engine/geometry/arc_cosine_lanes.h"

#include <utility>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

/// One vector of radii against one edge.
struct Step {
    std::uint32_t edge;
    std::uint32_t first;
};

/// Steps laid end to end make one loop, without a branch for the processor to mispredict.
class Steps {
public:
    using Tag = hn::CappedTag<double, arcGroupSize>;
    /// So many may be written beyond the end before any is counted.
    static constexpr std::uint32_t spare = 6;

    Steps(const SeenEdge* edges, const double* radii, double* angles)
        : m_edges(edges), m_radii(radii), m_angles(angles) {}

    Step* end() { return m_steps.data() + m_count; }

    HWY_INLINE void keep(std::size_t more) {
        m_count += more;
        if (m_count >= room)
            run();
    }

    void run() {
        const Tag tag;
        const double* HWY_RESTRICT radii = m_radii;
        double* HWY_RESTRICT angles = m_angles;
        for (const auto [number, first] : std::span(m_steps).first(std::exchange(m_count, 0))) {
            const SeenEdge& edge = m_edges[number];
            const auto radius = hn::LoadU(tag, radii + first);
            const auto reach =
                arcCosine(tag, hn::Min(hn::Set(tag, edge.lineDistance) / radius, hn::Set(tag, 1.0)));
            const auto hidden = hn::Min(hn::Set(tag, edge.toAngle), reach) -
                                hn::Max(hn::Set(tag, edge.fromAngle), hn::Neg(reach));
            const auto taken = hn::IfThenElseZero(radius > hn::Set(tag, edge.nearest),
                                                  hn::Set(tag, edge.sign) * hn::Max(hidden, hn::Zero(tag)));
            hn::StoreU(hn::LoadU(tag, angles + first) - taken, tag, angles + first);
        }
    }

private:
    static constexpr std::size_t room = 256;

    const SeenEdge* m_edges;
    const double* m_radii;
    double* m_angles;
    std::array<Step, room + spare> m_steps;
    std::size_t m_count = 0;
};

void subtractInRanges(std::span<const SeenEdge> edges, const RadiusRange* ranges, const double* radii,
                      double* angles) {
    const auto width = static_cast<std::uint32_t>(hn::Lanes(Steps::Tag()));
    Steps steps(edges.data(), radii, angles);
    for (std::uint32_t edge = 0; edge < edges.size(); ++edge) {
        for (auto [first, end] = ranges[edge]; first < end; first += Steps::spare * width) {
#pragma GCC unroll 6
            for (std::uint32_t i = 0; i < Steps::spare; ++i)
                steps.end()[i] = {edge, first + i * width};
            steps.keep(std::min(Steps::spare, (end - first) / width));
        }
    }
    steps.run();
}

void subtractEverywhere(std::span<const SeenEdge> edges, std::span<const double> radii, double* angles) {
    const Steps::Tag tag;
    Steps steps(edges.data(), radii.data(), angles);
    for (std::uint32_t edge = 0; edge < edges.size(); ++edge) {
        const auto nearest = hn::Set(tag, edges[edge].nearest);
        for (std::size_t first = 0; first < radii.size(); first += hn::Lanes(tag)) {
            *steps.end() = {edge, static_cast<std::uint32_t>(first)};
            steps.keep(hn::AllFalse(tag, hn::LoadU(tag, &radii[first]) > nearest) ? 0 : 1);
        }
    }
    steps.run();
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

HWY_EXPORT(subtractInRanges);
HWY_EXPORT(subtractEverywhere);
HWY_EXPORT(invertInLanes);

void invertAngles(std::span<const double> radii, std::span<double> angles, double smallestRadius,
                  double largestWeight) {
    HWY_DYNAMIC_DISPATCH(invertInLanes)(radii.data(), angles.data(), radii.size(), smallestRadius,
                                        largestWeight);
}

void subtractHiddenArcs(std::span<const SeenEdge> edges, std::span<const RadiusRange> ranges,
                        std::span<const double> radii, std::span<double> angles) {
    HWY_DYNAMIC_DISPATCH(subtractInRanges)(edges, ranges.data(), radii.data(), angles.data());
}

void subtractHiddenArcs(std::span<const SeenEdge> edges, std::span<const double> radii,
                        std::span<double> angles) {
    HWY_DYNAMIC_DISPATCH(subtractEverywhere)(edges, radii, angles.data());
}

} // namespace sympatry
#endif
