#include "engine/geometry/region_measures.h"

#include "engine/random.h"

namespace sympatry {
namespace {

/// Adds up signed angles. Those that follow on from each other share one arc tangent.
class Sweep {
public:
    void add(Point from, Point to) {
        if (from != m_end || dot(m_start, m_end) <= 0 || dot(from, to) <= 0) {
            m_closed = angle();
            m_start = from;
        }
        m_end = to;
    }
    double angle() const {
        return m_start == m_end ? m_closed
                                : m_closed + std::atan2(cross(m_start, m_end), dot(m_start, m_end));
    }

private:
    double m_closed = 0;
    Point m_start;
    Point m_end;
};

} // namespace

// Each edge and the centre make a signed triangle. Its part of the disc is a triangle where the edge is
// inside, and a sector where it is outside.
double areaWithin(const Region& region, Point centre, double radius) {
    const double squared = radius * radius;
    double triangles = 0;
    Sweep sectors;
    for (const Segment& edge : region.edges()) {
        const Point from = edge.from - centre;
        const Point to = edge.to - centre;
        if (dot(from, from) <= squared && dot(to, to) <= squared) {
            triangles += cross(from, to);
            continue;
        }
        const Point along = to - from;
        const double size = dot(along, along);
        const double offset = cross(from, along);
        const double room = squared * size - offset * offset;
        const double half = std::sqrt(std::max(room, 0.0));
        const double enters = (-dot(from, along) - half) / size;
        const double leaves = (-dot(from, along) + half) / size;
        if (room <= 0 || enters >= 1 || leaves <= 0) {
            sectors.add(from, to);
            continue;
        }
        const Point in = enters > 0 ? from + along * enters : from;
        const Point out = leaves < 1 ? from + along * leaves : to;
        if (enters > 0)
            sectors.add(from, in);
        triangles += cross(in, out);
        if (leaves < 1)
            sectors.add(out, to);
    }
    return std::clamp((triangles + squared * sectors.angle()) / 2, 0.0, region.area());
}

Point centroidOf(const Region& region) {
    const Point origin = region.bounds().centre();
    Point moment;
    for (const auto& [from, to] : region.edges())
        moment = moment + ((from - origin) + (to - origin)) * cross(from - origin, to - origin);
    return origin + moment * (1 / (6 * region.area()));
}

Point uniformPointIn(const Region& region, Random& random) {
    // A part is chosen first, since islands far apart leave their common bounds nearly empty.
    const auto& parts = region.parts();
    double boxes = 0;
    const auto sizeOf = [](const Box& box) { return box.width() * box.height(); };
    for (const Polygon& part : parts)
        boxes += sizeOf(Box::around(part.outer));
    for (;;) {
        double left = random.uniform() * boxes;
        Box box;
        for (const Polygon& part : parts)
            if (left -= sizeOf(box = Box::around(part.outer)); left < 0)
                break;
        const Point point = box.low + Point{random.uniform() * box.width(), random.uniform() * box.height()};
        if (!region.contains(point))
            continue;
        // Where boxes overlap, a place is proposed once for each of them.
        const auto covering = std::ranges::count_if(
            parts, [&](const Polygon& part) { return Box::around(part.outer).contains(point); });
        if (random.uniform() * static_cast<double>(covering) < 1)
            return point;
    }
}

} // namespace sympatry
