#include "engine/patterns/screening.h"

#include "engine/geometry/raster.h"
#include "engine/geometry/shapes.h"
#include "engine/inference/p_values.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace sympatry {
namespace {

/// Counts in quadrats, compared with those of a random scatter.
struct QuadratSpread {
    double chiSquare = 0;
    /// The degrees of freedom; 0 if the quadrats or their points are too few to judge.
    std::size_t freedom = 0;

    double p() const { return freedom == 0 ? 1 : chiSquareP(chiSquare, freedom); }
};

QuadratSpread quadratSpread(std::span<const Point> points, const Window& window, double perQuadrat) {
    const auto count = static_cast<double>(points.size());
    const double longest = std::max(window.bounds().width(), window.bounds().height());
    const double side =
        std::max(std::sqrt(window.area() / std::min(count / perQuadrat, 2500.0)), longest / 200);
    const Raster cover = Raster::coverOf(window, side);
    std::vector<double> counts(cover.values.size());
    for (const Point point : points)
        ++counts[cover.cellOf(point)];
    // Only whole quadrats take part, since the cover of the others is known only roughly.
    std::vector<double> whole;
    for (std::size_t cell = 0; cell < counts.size(); ++cell)
        if (cover.values[cell] > 0.99)
            whole.push_back(counts[cell]);
    const double total = std::accumulate(whole.begin(), whole.end(), 0.0);
    if (whole.size() < 4 || total < 10)
        return {};
    const double mean = total / static_cast<double>(whole.size());
    double chiSquare = 0;
    for (const double each : whole)
        chiSquare += (each - mean) * (each - mean) / mean;
    return {chiSquare, whole.size() - 1};
}

/// The smallest gap between the values, if every gap is a multiple of it.
std::optional<double> stepOf(std::vector<double> values, double tolerance) {
    std::ranges::sort(values);
    std::vector<double> gaps;
    for (std::size_t i = 1; i < values.size(); ++i)
        if (values[i] - values[i - 1] > tolerance)
            gaps.push_back(values[i] - values[i - 1]);
    if (gaps.size() < 3)
        return std::nullopt;
    const double step = std::ranges::min(gaps);
    if (std::ranges::any_of(gaps,
                            [step](double gap) { return std::abs(std::remainder(gap, step)) > 0.02 * step; }))
        return std::nullopt;
    return step;
}

} // namespace

bool isClumped(std::span<const Point> points, const Window& window) {
    return window.area() > 0 &&
           std::min(quadratSpread(points, window, 2).p(), quadratSpread(points, window, 10).p()) < 0.005;
}

double dispersionIndex(std::span<const Point> points, const Window& window, double perQuadrat) {
    const QuadratSpread spread = quadratSpread(points, window, perQuadrat);
    return spread.freedom == 0 ? 1 : spread.chiSquare / static_cast<double>(spread.freedom);
}

std::optional<double> coarseRounding(std::span<const Point> points, const Window& window) {
    const double tolerance = 1e4 * relativeTolerance * window.bounds().largestCoordinate();
    std::vector<double> values(points.size());
    std::ranges::transform(points, values.begin(), &Point::x);
    const auto across = stepOf(values, tolerance);
    if (!across)
        return std::nullopt;
    std::ranges::transform(points, values.begin(), &Point::y);
    const auto up = stepOf(values, tolerance);
    if (!up || std::abs(*across - *up) > 0.02 * *up)
        return std::nullopt;
    // The points in one square of the grid, and the pairs that a random scatter would have within one step.
    const double perSquare = static_cast<double>(points.size()) * *up * *up / window.area();
    const double closePairs = perSquare * static_cast<double>(points.size()) * std::numbers::pi / 2;
    return perSquare >= 0.005 && closePairs >= 3 ? up : std::nullopt;
}

bool leavesCornersEmpty(std::span<const Point> points) {
    const Box box = Box::around(points);
    if (points.size() < 20 || !(box.width() * box.height() > 0))
        return false;
    const Ring hull = convexHull(points);
    const auto count = static_cast<double>(points.size());
    // The hull of a uniform scatter misses about the share of its region that its vertices have of the
    // points.
    const double area =
        Region({{hull}}).area() / (1 - std::min(static_cast<double>(hull.size() - 1) / count, 0.9));
    return area < (0.97 - 2 / count) * box.width() * box.height();
}

} // namespace sympatry
