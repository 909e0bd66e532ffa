#include "engine/processes/point_processes.h"

#include "engine/errors.h"
#include "engine/geometry/cell_grid.h"
#include "engine/random.h"

#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

#include <numbers>

namespace sympatry {
namespace {

void requireRoomFor(double count) {
    if (!(count <= mostGenerated))
        throw InputError(
            "These parameters call for about " + messageNumber(count) +
            " points, and the limit is two million. Lower the counts, or the size of the clusters.");
}

double poisson(Random& random, double mean) {
    requireRoomFor(mean);
    return mean > 0 ? random.draw(boost::random::poisson_distribution<int>(mean)) : 0;
}

} // namespace

Points binomialPoints(Random& random, double count, const Box& box) {
    requireRoomFor(count);
    Points points(static_cast<std::size_t>(count));
    for (Point& point : points)
        point = box.low + Point{random.uniform() * box.width(), random.uniform() * box.height()};
    return points;
}

Points poissonPoints(Random& random, double intensity, const Box& box) {
    return binomialPoints(random, poisson(random, intensity * box.width() * box.height()), box);
}

Points trendPoints(Random& random, double mean, Point slope) {
    // The inverse of an exponential distribution function cut off at 1.
    const auto tilted = [](double share, double rise) {
        return std::abs(rise) < 1e-9 ? share : std::log1p(share * std::expm1(rise)) / rise;
    };
    Points points = poissonPoints(random, mean);
    for (Point& point : points)
        point = {tilted(point.x, slope.x), tilted(point.y, slope.y)};
    return points;
}

Points maternPoints(Random& random, MaternType type, double intensity, double distance,
                    const std::stop_token& stop) {
    // They are in random order already, which serves as the order of arrival.
    const Points all = poissonPoints(random, intensity, unitBox.grownBy(distance));
    const CellGrid grid(all, distance);
    std::vector<std::uint32_t> numbers(all.size());
    std::vector<double> distances(all.size());
    Points kept;
    for (std::uint32_t i = 0; i < all.size(); ++i) {
        throwIfStopped(stop);
        const auto inReach = std::span(numbers).first(grid.findNear(all[i], numbers, distances));
        if (unitBox.contains(all[i]) && std::ranges::none_of(inReach, [&](std::uint32_t other) {
                return type == MaternType::I ? other != i : other < i;
            }))
            kept.push_back(all[i]);
    }
    return kept;
}

Points sequentialPoints(Random& random, double count, double distance, const std::stop_token& stop) {
    requireRoomFor(count);
    if (count * distance * distance * std::numbers::sqrt3 / 2 > 1)
        throw InputError(messageNumber(count) + " points cannot all be " + messageNumber(distance) +
                         " apart in the unit square, however they are packed. Ask for fewer points, or a "
                         "shorter distance.");
    const int cells = static_cast<int>(std::clamp(std::min(1 / distance, std::sqrt(count)), 1.0, 2000.0));
    std::vector<Points> grid(static_cast<std::size_t>(cells) * static_cast<std::size_t>(cells));
    const auto cellOf = [&](Point point, int right, int up) -> Points& {
        return grid[(static_cast<int>(point.x * cells) + right + cells) % cells * cells +
                    (static_cast<int>(point.y * cells) + up + cells) % cells];
    };
    Points points;
    for (int misses = 0; static_cast<double>(points.size()) < count && misses < 2000;) {
        throwIfStopped(stop);
        const Point point{random.uniform(), random.uniform()};
        bool isFree = true;
        for (int cell = 0; cell < 9 && isFree; ++cell)
            isFree = std::ranges::none_of(cellOf(point, cell / 3 - 1, cell % 3 - 1), [&](Point other) {
                return length({std::remainder(point.x - other.x, 1), std::remainder(point.y - other.y, 1)}) <
                       distance;
            });
        misses = isFree ? 0 : misses + 1;
        if (isFree)
            cellOf(point, 0, 0).push_back(points.emplace_back(point));
    }
    return points;
}

Point offsetOf(Random& random, Scatter scatter, double scale) {
    if (scatter == Scatter::Gaussian) {
        boost::random::normal_distribution<double> normal;
        return Point{random.draw(normal), random.draw(normal)} * scale;
    }
    double radius = scatter == Scatter::NormalRadius
                        ? random.draw(boost::random::normal_distribution<double>())
                        : random.uniform();
    if (scatter == Scatter::Disc)
        radius = std::sqrt(radius);
    if (scatter == Scatter::Ring)
        radius = std::sqrt(0.25 + 0.75 * radius);
    const double angle = 2 * std::numbers::pi * random.uniform();
    return Point{std::cos(angle), std::sin(angle)} * (radius * scale);
}

double reachOf(Scatter scatter, double scale) {
    return scatter == Scatter::Gaussian || scatter == Scatter::NormalRadius ? 5 * scale : scale;
}

Points offspringOf(Random& random, const Points& parents, double mean, Scatter scatter, double scale) {
    requireRoomFor(mean * static_cast<double>(parents.size()));
    Points points;
    for (const Point parent : parents)
        for (auto left = static_cast<std::size_t>(poisson(random, mean)); left > 0; --left)
            if (const Point point = parent + offsetOf(random, scatter, scale); unitBox.contains(point))
                points.push_back(point);
    return points;
}

Points followersOf(Random& random, const Points& parents, double count, Scatter scatter, double scale) {
    requireRoomFor(count);
    Points points(static_cast<std::size_t>(count));
    for (Point& point : points) {
        const Point parent = parents[random.below(parents.size())];
        point = parent + offsetOf(random, scatter, scale);
    }
    return points;
}

} // namespace sympatry
