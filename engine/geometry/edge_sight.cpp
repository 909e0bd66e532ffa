#include "engine/geometry/edge_sight.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/geometry/edge_sight.cpp"
#include <hwy/foreach_target.h>

#include "engine/geometry/arc_cosine_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

std::size_t seeGroups(std::span<const EdgeSight::Group> groups, Point centre, double reach, SeenEdge* seen) {
    std::size_t count = 0;
    const hn::CappedTag<double, EdgeSight::groupSize> tag;
    const auto x = hn::Set(tag, centre.x);
    const auto y = hn::Set(tag, centre.y);
    for (const EdgeSight::Group& group : groups) {
        if (group.bounds.squaredNearest(centre) > reach * reach)
            continue;
        alignas(64) std::array<double, EdgeSight::groupSize> offsets, nearest, farthest, fromAngles, toAngles;
        for (std::size_t i = 0; i < group.size; i += hn::Lanes(tag)) {
            const auto fromX = hn::Load(tag, &group.fromX[i]) - x;
            const auto fromY = hn::Load(tag, &group.fromY[i]) - y;
            const auto directionX = hn::Load(tag, &group.directionX[i]);
            const auto directionY = hn::Load(tag, &group.directionY[i]);
            const auto offset = fromX * directionY - fromY * directionX;
            const auto from = fromX * directionX + fromY * directionY;
            const auto to = (hn::Load(tag, &group.toX[i]) - x) * directionX +
                            (hn::Load(tag, &group.toY[i]) - y) * directionY;
            const auto gap = hn::Max(hn::Max(from, hn::Neg(to)), hn::Zero(tag));
            const auto fromLength = hn::Sqrt(offset * offset + from * from);
            const auto toLength = hn::Sqrt(offset * offset + to * to);
            hn::Store(offset, tag, &offsets[i]);
            hn::Store(hn::Sqrt(offset * offset + gap * gap), tag, &nearest[i]);
            hn::Store(hn::Max(fromLength, toLength), tag, &farthest[i]);
            hn::Store(forwardAngle(tag, from, hn::Abs(offset), fromLength), tag, &fromAngles[i]);
            hn::Store(forwardAngle(tag, to, hn::Abs(offset), toLength), tag, &toAngles[i]);
        }
        for (std::size_t i = 0; i < group.size; ++i) {
            // Adding zero turns −0 into 0: a centre on the line counts as inside.
            seen[count] = {std::abs(offsets[i]), nearest[i],  farthest[i],
                           fromAngles[i],        toAngles[i], std::copysign(1.0, offsets[i] + 0.0)};
            count += nearest[i] <= reach ? 1 : 0;
        }
    }
    return count;
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(seeGroups);

EdgeSight::EdgeSight(std::span<const Segment> edges)
    : m_groups((edges.size() + groupSize - 1) / groupSize), m_seen(edges.size()) {
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
        const auto [from, to] = edges[edge];
        const Point direction = (to - from) * (1 / length(to - from));
        Group& group = m_groups[edge / groupSize];
        const std::size_t i = group.size++;
        group.fromX[i] = from.x;
        group.fromY[i] = from.y;
        group.toX[i] = to.x;
        group.toY[i] = to.y;
        group.directionX[i] = direction.x;
        group.directionY[i] = direction.y;
        group.bounds.include(from);
        group.bounds.include(to);
    }
}

std::span<const SeenEdge> EdgeSight::see(Point centre, double reach) {
    return {m_seen.data(), HWY_DYNAMIC_DISPATCH(seeGroups)(m_groups, centre, reach, m_seen.data())};
}

} // namespace sympatry
#endif
