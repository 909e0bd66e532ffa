#include "engine/patterns/plot_shape.h"

#include "engine/errors.h"
#include "engine/geometry/found_outline.h"
#include "engine/geometry/shapes.h"
#include "engine/patterns/screening.h"
#include "engine/random.h"
#include "engine/round_step.h"

#include <numbers>

namespace sympatry {
namespace {

struct Disc {
    Point centre;
    double radius = 0;

    bool holds(Point point) const { return length(point - centre) <= radius * (1 + 1e-9); }
    double area() const { return std::numbers::pi * radius * radius; }
};

Disc discThrough(Point a, Point b, Point c) {
    const Point u = b - a;
    const Point v = c - a;
    const Point offset =
        Point{v.y * dot(u, u) - u.y * dot(v, v), u.x * dot(v, v) - v.x * dot(u, u)} * (0.5 / cross(u, v));
    return {a + offset, length(offset)};
}

/// Welzl's method, which is quick only if the corners come in a random order.
Disc smallestDisc(std::span<const Point> points) {
    std::vector<Point> corners = distinctPlaces(convexHull(points));
    Random(1, 0).shuffle(std::span(corners));
    Disc disc{corners.front()};
    for (std::size_t i = 1; i < corners.size(); ++i) {
        if (disc.holds(corners[i]))
            continue;
        disc = {corners[i]};
        for (std::size_t j = 0; j < i; ++j) {
            if (disc.holds(corners[j]))
                continue;
            disc = {(corners[i] + corners[j]) * 0.5, length(corners[i] - corners[j]) / 2};
            for (std::size_t k = 0; k < j; ++k)
                if (!disc.holds(corners[k]))
                    disc = discThrough(corners[i], corners[j], corners[k]);
        }
    }
    return disc;
}

/// The steps of 1, 2 or 5 times a power of ten between the two.
std::vector<double> roundSteps(double least, double most) {
    std::vector<double> steps{roundStep(least)};
    while (roundStep(1.5 * steps.back()) <= most)
        steps.push_back(roundStep(1.5 * steps.back()));
    return steps;
}

/// Written so that 3 steps of 0.1 are the number that is typed as 0.3, and so that no zero is negative.
double multipleOf(double step, double times) {
    return (step < 1 ? times / std::round(1 / step) : times * step) + 0.0;
}

double roundedUp(double value, double step) {
    const double times = std::round(value / step);
    return multipleOf(step, multipleOf(step, times) < value ? times + 1 : times);
}

/// The limit beyond the outermost point, where `gap` is the mean distance between the two. A limit is
/// likelier the rounder it is, and less likely by a factor of e for each gap's width that it leaves bare.
double likelyLimit(double outermost, double gap, double extent) {
    // However many the points, coordinates are seldom written more finely than this.
    const double slack = std::max(gap, extent / 1000);
    double limit = roundedUp(outermost + 0.75 * gap, roundStep(gap / 4));
    double best = slack;
    for (const double step : roundSteps(slack, 2 * extent)) {
        const double round = roundedUp(outermost, step);
        if (const double weight = step * std::exp((outermost - round) / slack); weight > best) {
            best = weight;
            limit = round;
        }
    }
    return limit;
}

Window rectangleAround(std::span<const Point> places) {
    const Box box = Box::around(places);
    const auto gaps = static_cast<double>(places.size() - 1);
    const auto beyond = [gaps](double outermost, double extent) {
        return likelyLimit(outermost, extent / gaps, extent);
    };
    return Window::rectangle({{0 - beyond(-box.low.x, box.width()), 0 - beyond(-box.low.y, box.height())},
                              {beyond(box.high.x, box.width()), beyond(box.high.y, box.height())}});
}

Window circleAround(std::span<const Point> places) {
    const Disc smallest = smallestDisc(places);
    const Ring hull = convexHull(places);
    const auto count = static_cast<double>(places.size());
    const double gap = smallest.radius / (2 * count);
    // The centre is weighed as a limit is, but it is round in both x and y.
    Disc likeliest;
    double best = -std::numeric_limits<double>::infinity();
    for (const double step : roundSteps(2 * gap, 10 * smallest.radius)) {
        Disc disc{{multipleOf(step, std::round(smallest.centre.x / step)),
                   multipleOf(step, std::round(smallest.centre.y / step))}};
        for (const Point corner : hull)
            disc.radius = std::max(disc.radius, length(corner - disc.centre));
        if (const double weight = 2 * std::log(step) - count * std::log(disc.area()); weight > best) {
            best = weight;
            likeliest = disc;
        }
    }
    return Window::circle(likeliest.centre, likelyLimit(likeliest.radius, gap, likeliest.radius));
}

/// How many independent points would tell as much of where the edge is. A clump counts about as one.
double independentPoints(std::span<const Point> places) {
    const auto count = static_cast<double>(places.size());
    return count /
           std::max(1.0, dispersionIndex(places, Window::estimated(places), std::max(4.0, count / 20)));
}

} // namespace

std::optional<Window> outlineIfAny(std::span<const Point> points) {
    try {
        return foundOutline(points);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

bool isClearlyLarger(double area, const Window& outline, std::span<const Point> points) {
    const std::vector<Point> places = distinctPlaces(points);
    // Clumps leave bays that the outline follows as if they were steps, so each inner corner must be paid for
    // with more bare ground. With these numbers about 1% of random scatters in a rectangle pass, and up to a
    // fifth of those that are a few tight clumps.
    const auto corners = static_cast<double>(innerCorners(outline));
    const double pointsNeeded = isClumped(places, outline) ? 10 + 4 * corners : 6 + 2 * corners;
    return std::log(area / outline.area()) > 0.01 + pointsNeeded / independentPoints(places);
}

PlotShape likelyShape(std::span<const Point> points) {
    const std::vector<Point> places = distinctPlaces(points);
    const std::optional<Window> outline = outlineIfAny(places);
    if (!outline)
        return PlotShape::Rectangle;
    const double boxArea = Window::boundingBox(places).area();
    const double discArea = smallestDisc(places).area();
    // This is the logarithm of how much likelier the points are in the circle. Rectangles are commoner.
    const bool isRound = std::log(boxArea / discArea) * independentPoints(places) > 0.5;
    if (isClearlyLarger(isRound ? discArea : boxArea, *outline, places))
        return PlotShape::Outline;
    return isRound ? PlotShape::Circle : PlotShape::Rectangle;
}

Window windowAround(std::span<const Point> points, PlotShape shape) {
    if (shape == PlotShape::Outline)
        return foundOutline(points);
    const std::vector<Point> places = distinctPlaces(points);
    Window::boundingBox(places).requireArea();
    return shape == PlotShape::Circle ? circleAround(places) : rectangleAround(places);
}

} // namespace sympatry
