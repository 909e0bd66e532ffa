#include "engine/geometry/disc_areas.h"

#include "engine/geometry/region_measures.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/geometry/disc_areas.cpp"
#include <hwy/foreach_target.h>

#include "engine/geometry/arc_cosine_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

template <class Tag>
HWY_INLINE hn::Vec<Tag> gapTo(Tag tag, const double* values, double low, double high) {
    return hn::Max(hn::Set(tag, low) - hn::LoadU(tag, values), hn::LoadU(tag, values) - hn::Set(tag, high));
}

// Seen from outside, the angles of a region's edges add up to 0. So the arc inside the region spans minus the
// angle of the edges' parts inside the disc. Those angles are added by multiplying complex numbers, which
// leaves one arc tangent; from outside the region's bounds the sum is under π, so it cannot wrap round. Any
// other disc gets −1.
void areasFromOutside(const Region& region, std::span<const DiscAreas::Edge> edges, const double* xs,
                      const double* ys, const double* radii, std::size_t count, double* areas) {
    constexpr std::size_t edgesBetweenRescaling = 16;
    const hn::CappedTag<double, 8> tag;
    const auto zero = hn::Zero(tag);
    const auto one = hn::Set(tag, 1.0);
    for (std::size_t i = 0; i < count; i += hn::Lanes(tag)) {
        const auto squared = hn::LoadU(tag, radii + i) * hn::LoadU(tag, radii + i);
        const auto scale = one / squared;
        auto triangles = zero;
        auto real = one;
        auto imaginary = zero;
        for (std::size_t e = 0; e < edges.size(); ++e) {
            const auto alongX = hn::Set(tag, edges[e].along.x);
            const auto alongY = hn::Set(tag, edges[e].along.y);
            const auto size = hn::Set(tag, edges[e].squaredLength);
            const auto inverseSize = hn::Set(tag, edges[e].inverseSquaredLength);
            const auto x = hn::Set(tag, edges[e].from.x) - hn::LoadU(tag, xs + i);
            const auto y = hn::Set(tag, edges[e].from.y) - hn::LoadU(tag, ys + i);
            const auto offset = x * alongY - y * alongX;
            const auto ahead = x * alongX + y * alongY;
            const auto half = hn::Sqrt(hn::Max(squared * size - offset * offset, zero));
            // The ends of the part inside, measured along the edge from the foot of the perpendicular, times
            // the edge's length.
            const auto enters = hn::Max(ahead, hn::Neg(half));
            const auto leaves = hn::Min(ahead + size, half);
            const auto inside = leaves > enters;
            const auto crossed = hn::IfThenElseZero(inside, offset * (leaves - enters) * inverseSize);
            const auto sine = crossed * scale;
            const auto cosine =
                hn::IfThenElse(inside, (offset * offset + enters * leaves) * inverseSize * scale, one);
            triangles = triangles + crossed;
            const auto turned = real * cosine - imaginary * sine;
            imaginary = real * sine + imaginary * cosine;
            real = turned;
            if ((e + 1) % edgesBetweenRescaling == 0) {
                const auto growth = one / (hn::Abs(real) + hn::Abs(imaginary));
                real = real * growth;
                imaginary = imaginary * growth;
            }
        }
        const auto forward =
            forwardAngle(tag, imaginary, hn::Abs(real), hn::Sqrt(real * real + imaginary * imaginary));
        const auto angle = hn::IfThenElse(
            real < zero, hn::CopySign(hn::Set(tag, std::numbers::pi), imaginary) - forward, forward);
        const auto area = hn::Min(hn::Max((triangles - squared * angle) * hn::Set(tag, 0.5), zero),
                                  hn::Set(tag, region.area()));
        const auto clearance = hn::Max(gapTo(tag, xs + i, region.bounds().low.x, region.bounds().high.x),
                                       gapTo(tag, ys + i, region.bounds().low.y, region.bounds().high.y));
        const auto isOutside = clearance > hn::Set(tag, 1e-4) * hn::LoadU(tag, radii + i);
        hn::StoreU(hn::IfThenElse(isOutside, area, hn::Neg(one)), tag, areas + i);
    }
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(areasFromOutside);

void DiscAreas::grow() {
    for (std::vector<double>* values : {&m_x, &m_y, &m_radii, &m_areas})
        values->resize(2 * (m_count + padding), 1);
}

std::span<const double> DiscAreas::within(const Region& region) {
    if (m_count == 0)
        return {};
    m_edges.resize(region.edges().size());
    std::ranges::transform(region.edges(), m_edges.begin(), [](const Segment& edge) {
        const Point along = edge.to - edge.from;
        return Edge{edge.from, along, dot(along, along), 1 / dot(along, along)};
    });
    HWY_DYNAMIC_DISPATCH(areasFromOutside)(region, m_edges, m_x.data(), m_y.data(), m_radii.data(), m_count,
                                           m_areas.data());
    for (std::size_t i = 0; i < m_count; ++i)
        if (m_areas[i] < 0)
            m_areas[i] = areaWithin(region, {m_x[i], m_y[i]}, m_radii[i]);
    return std::span(m_areas).first(m_count);
}

} // namespace sympatry
#endif
