#include "engine/geometry/traced_window.h"

#include "engine/errors.h"
#include "engine/round_step.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace sympatry {
namespace {

struct Square {
    int x;
    int y;

    Square operator+(Square step) const { return {x + step.x, y + step.y}; }
    auto operator<=>(const Square&) const = default;
};

/// Anticlockwise, starting eastwards.
constexpr std::array<Square, 4> steps{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

/// Squares with an empty margin all round.
class Grid {
public:
    Grid(const Box& box, double cell)
        : m_cell(cell), m_first{std::floor(box.low.x / cell) - 2, std::floor(box.low.y / cell) - 2} {
        const double columns = std::floor(box.high.x / cell) - m_first.x + 2;
        const double rows = std::floor(box.high.y / cell) - m_first.y + 2;
        if (!(cell > 0) || !(columns * rows <= 4e6))
            throw InputError("The squares must be larger than " +
                             messageNumber(std::max(box.width(), box.height()) / 1900) +
                             ". Give the side of the plot's quadrats.");
        m_size = {static_cast<int>(columns), static_cast<int>(rows)};
        m_isOn.resize(static_cast<std::size_t>(columns * rows));
    }

    Square size() const { return m_size; }
    bool holds(Square at) const { return at.x >= 0 && at.y >= 0 && at.x < m_size.x && at.y < m_size.y; }
    bool isOn(Square at) const { return holds(at) && m_isOn[indexOf(at)]; }
    Point cornerOf(Square at) const { return {(m_first.x + at.x) * m_cell, (m_first.y + at.y) * m_cell}; }

    // A point on a line adds a square only if none that it touches is on, or the plot's own edge would add a
    // row.
    void occupy(std::span<const Point> points) {
        const auto squareOf = [this](Point point, double across, double up) {
            return Square{static_cast<int>(std::floor(point.x / m_cell + across * 1e-9) - m_first.x),
                          static_cast<int>(std::floor(point.y / m_cell + up * 1e-9) - m_first.y)};
        };
        for (const Point point : points)
            if (squareOf(point, -1, -1) == squareOf(point, 1, 1))
                m_isOn[indexOf(squareOf(point, 1, 1))] = true;
        for (const Point point : points)
            if (!isOn(squareOf(point, -1, -1)) && !isOn(squareOf(point, -1, 1)) &&
                !isOn(squareOf(point, 1, -1)))
                m_isOn[indexOf(squareOf(point, 1, 1))] = true;
    }

    void fillGaps() {
        std::vector<bool> isOutside(m_isOn.size());
        for (std::vector<Square> next{{0, 0}}; !next.empty();) {
            const Square at = next.back();
            next.pop_back();
            if (!holds(at) || isOn(at) || isOutside[indexOf(at)])
                continue;
            isOutside[indexOf(at)] = true;
            for (const Square step : steps)
                next.push_back(at + step);
        }
        m_isOn = std::move(isOutside);
        m_isOn.flip();
    }

private:
    std::size_t indexOf(Square at) const {
        return static_cast<std::size_t>(at.y) * static_cast<std::size_t>(m_size.x) +
               static_cast<std::size_t>(at.x);
    }

    double m_cell;
    Point m_first;
    Square m_size{};
    std::vector<bool> m_isOn;
};

struct Loop {
    Ring ring;
    bool isHole;
    /// The middle of a square that is on, beside it.
    Point inside;
};

/// Each loop keeps the squares that are on to its left.
std::vector<Loop> loopsOf(const Grid& grid) {
    // From a corner, in each direction: the squares to the left and to the right of the next edge.
    constexpr std::array<Square, 4> left{{{0, 0}, {-1, 0}, {-1, -1}, {0, -1}}};
    const auto isEdge = [&](Square corner, std::size_t way) {
        return grid.isOn(corner + left.at(way)) && !grid.isOn(corner + left.at((way + 3) % 4));
    };
    std::map<Square, bool> walkedEast;
    std::vector<Loop> loops;
    for (Square start{0, 0}; start.y < grid.size().y; ++start.y) {
        for (start.x = 0; start.x < grid.size().x; ++start.x) {
            if (!isEdge(start, 0) || walkedEast.contains(start))
                continue;
            Ring ring;
            int leftTurns = 0;
            Square at = start;
            std::size_t way = 0;
            while (way != 0 || walkedEast.emplace(at, true).second) {
                at = at + steps.at(way);
                if (isEdge(at, way))
                    continue;
                ring.push_back(grid.cornerOf(at));
                const bool turnsLeft = isEdge(at, (way + 1) % 4);
                way = (way + (turnsLeft ? 1 : 3)) % 4;
                leftTurns += turnsLeft ? 1 : -1;
            }
            loops.push_back(
                {ring, leftTurns < 0, (grid.cornerOf(start) + grid.cornerOf(start + Square{1, 1})) * 0.5});
        }
    }
    return loops;
}

} // namespace

Window tracedWindow(std::span<const Point> points, double cell, Gaps gaps) {
    Grid grid(Box::around(points), cell);
    grid.occupy(points);
    if (gaps == Gaps::Filled)
        grid.fillGaps();
    const std::vector<Loop> loops = loopsOf(grid);
    if (loops.size() > 2000)
        throw InputError(
            "With squares so small, the outline falls into over 2,000 pieces. Choose larger ones.");
    std::vector<Polygon> parts;
    std::vector<Region> outers;
    for (const Loop& loop : loops)
        if (!loop.isHole)
            outers.emplace_back(std::vector{parts.emplace_back(Polygon{loop.ring})});
    for (const Loop& loop : loops) {
        std::optional<std::size_t> smallest;
        for (std::size_t part = 0; loop.isHole && part < parts.size(); ++part)
            if (outers[part].contains(loop.inside) &&
                (!smallest || outers[part].area() < outers[*smallest].area()))
                smallest = part;
        if (smallest)
            parts[*smallest].holes.push_back(loop.ring);
    }
    return Window::polygon(Region(std::move(parts), 2e-9 * cell)).withOrigin(Window::Origin::Traced);
}

double usualTraceCell(std::span<const Point> points) {
    const Box box = Box::around(points);
    const double spacing = std::sqrt(box.width() * box.height() / static_cast<double>(points.size()));
    return spacing > 0 ? roundStep(3.5 * spacing) : 1;
}

} // namespace sympatry
