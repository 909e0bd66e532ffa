#include "engine/geometry/found_outline.h"

#include "engine/geometry/rim.h"
#include "engine/geometry/shapes.h"

#include <optional>

namespace sympatry {
namespace {

/// Positions along the rim, in order. The last position of the rim repeats the first.
using Chain = std::vector<std::size_t>;

struct Rim {
    /// On a fine grid of whole numbers, where every test of left or right is exact.
    std::vector<Point> onGrid;
    std::vector<Point> onMap;
    /// Grid steps in a unit of the map.
    double scale = 1;

    /// Twice the area of the triangle, positive if `place` is on the inner side of the line.
    double depth(std::size_t from, std::size_t to, std::size_t place) const {
        return cross(onGrid[to] - onGrid[from], onGrid[place] - onGrid[from]);
    }
};

Rim rimAround(std::span<const Point> places, double longest) {
    // A power of ten keeps rounded coordinates on their grid.
    const Box box = Box::around(places);
    Rim rim{.scale = std::pow(10.0, std::floor(std::log10(6e7 / std::max(box.width(), box.height()))))};
    std::vector<std::pair<Point, Point>> sites;
    sites.reserve(places.size());
    for (const Point place : places) {
        const Point offset = (place - box.low) * rim.scale;
        sites.emplace_back(Point{std::round(offset.x), std::round(offset.y)}, place);
    }
    std::ranges::sort(sites);
    const auto repeats = std::ranges::unique(sites, {}, &std::pair<Point, Point>::first);
    sites.erase(repeats.begin(), repeats.end());
    std::vector<Point> onGrid(sites.size());
    std::ranges::transform(sites, onGrid.begin(), &std::pair<Point, Point>::first);

    std::vector<std::uint32_t> order = rimOf(onGrid, longest * rim.scale);
    if (!order.empty())
        order.push_back(order.front());
    for (const std::uint32_t site : order) {
        rim.onGrid.push_back(sites[site].first);
        rim.onMap.push_back(sites[site].second);
    }
    return rim;
}

enum class Side { Inner, Outer };

/// Of the rim between two of its places, the place farthest to that side of the line that joins them.
std::optional<std::size_t> farthest(const Rim& rim, std::size_t from, std::size_t to, Side side) {
    const double sign = side == Side::Inner ? 1 : -1;
    std::optional<std::size_t> found;
    double most = 0;
    for (std::size_t place = from + 1; place < to; ++place) {
        if (const double depth = sign * rim.depth(from, to, place); depth > most) {
            most = depth;
            found = place;
        }
    }
    return found;
}

/// The corners of a band stretched round the outside of the rim through these places, which are among them.
Chain convexChain(const Rim& rim, Chain chain) {
    for (std::size_t i = 0; i + 1 < chain.size();) {
        if (const auto corner = farthest(rim, chain[i], chain[i + 1], Side::Outer))
            chain.insert(chain.begin() + static_cast<std::ptrdiff_t>(i) + 1, *corner);
        else
            ++i;
    }
    return chain;
}

Ring ringThrough(const Chain& outline, const std::vector<Point>& places) {
    Ring ring;
    for (std::size_t i = 0; i + 1 < outline.size(); ++i)
        ring.push_back(places[outline[i]]);
    return ring;
}

/// On the grid, between a chain and the edge that joins its ends.
double areaCutBy(const Rim& rim, const Chain& chain) {
    double twice = 0;
    for (std::size_t i = 2; i < chain.size(); ++i)
        twice += rim.depth(chain.front(), chain[i], chain[i - 1]);
    return twice / 2;
}

/// The hull, with every notch cut out that is larger than `least` on the map.
Ring notchedHull(const Rim& rim, double least) {
    const auto rightmost =
        static_cast<std::size_t>(std::ranges::max_element(rim.onGrid) - rim.onGrid.begin());
    Chain outline = convexChain(rim, {0, rightmost, rim.onGrid.size() - 1});
    for (std::size_t i = 0; i + 1 < outline.size();) {
        const auto deepest = farthest(rim, outline[i], outline[i + 1], Side::Inner);
        const Chain notch = deepest ? convexChain(rim, {outline[i], *deepest, outline[i + 1]}) : Chain();
        if (areaCutBy(rim, notch) > least * rim.scale * rim.scale) {
            Chain cut = outline;
            cut.insert(cut.begin() + static_cast<std::ptrdiff_t>(i) + 1, notch.begin() + 1, notch.end() - 1);
            if (!crossesItself(ringThrough(cut, rim.onGrid))) {
                outline = std::move(cut);
                continue;
            }
        }
        ++i;
    }
    return ringThrough(outline, rim.onMap);
}

/// The outward unit normal of the edge that starts at this corner.
Point normalAfter(const Ring& ring, std::size_t corner) {
    const Point along = ring[(corner + 1) % ring.size()] - ring[corner];
    return Point{along.y, -along.x} * (1 / length(along));
}

Ring widenedBy(const Ring& ring, double margin) {
    Ring wider;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point before = normalAfter(ring, (i + ring.size() - 1) % ring.size());
        const Point after = normalAfter(ring, i);
        // The floor keeps a sharp corner from becoming a long spike.
        wider.push_back(ring[i] + (before + after) * (margin / std::max(1 + dot(before, after), 0.5)));
    }
    return wider;
}

std::size_t reflexCorners(const Ring& ring) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < ring.size(); ++i)
        if (cross(normalAfter(ring, i), normalAfter(ring, (i + 1) % ring.size())) < -1e-9)
            ++count;
    return count;
}

/// Absent if no margin gives an outline that holds every place without crossing itself.
std::optional<Region> widened(const Ring& ring, std::span<const Point> places) {
    const Region tight({{ring}});
    double perimeter = 0;
    for (const Segment& edge : tight.edges())
        perimeter += length(edge.to - edge.from);
    // As for a hull, the share of the ground that is missed is about that of the places that are corners.
    const auto corners = static_cast<double>(ring.size());
    double margin = tight.area() * corners / ((static_cast<double>(places.size()) - corners) * perimeter);
    constexpr int mostHalvings = 50;
    for (int halvings = 0; halvings < mostHalvings; ++halvings) {
        const Ring wider = widenedBy(ring, margin);
        if (Region region({{wider}}); !crossesItself(wider) && std::ranges::all_of(places, [&](Point place) {
                return region.contains(place);
            }))
            return region;
        margin /= 2;
    }
    return std::nullopt;
}

std::optional<Region> notchedOutline(std::span<const Point> places) {
    const double hullArea = Window::hull(places).area();
    const auto count = static_cast<double>(places.size());
    const Rim rim = rimAround(places, std::sqrt(hullArea) * std::max(2 / std::sqrt(count), 0.02));
    if (rim.onGrid.empty())
        return std::nullopt;
    const Ring ring = notchedHull(rim, (6 + std::sqrt(count) / 4) * hullArea / count);
    if (reflexCorners(ring) == 0 || 2 * ring.size() > places.size())
        return std::nullopt;
    return widened(ring, places);
}

} // namespace

std::vector<Point> distinctPlaces(std::span<const Point> points) {
    std::vector<Point> places(points.begin(), points.end());
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    return places;
}

Window foundOutline(std::span<const Point> points) {
    const std::vector<Point> places = distinctPlaces(points);
    if (std::optional<Region> notched = notchedOutline(places))
        return Window::polygon(std::move(*notched)).withOrigin(Window::Origin::Found);
    return Window::estimated(places).withOrigin(Window::Origin::Found);
}

std::size_t innerCorners(const Window& window) {
    std::size_t count = 0;
    for (const Polygon& part : window.outline().parts())
        count += reflexCorners(part.outer);
    return count;
}

} // namespace sympatry
