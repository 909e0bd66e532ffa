#include "engine/geometry/shift_overlap.h"

#include "engine/errors.h"

#include <numbers>

namespace sympatry {
namespace {

/// The region is the signed sum of the areas below its edges.
struct Roof {
    double left;
    double right;
    double leftHeight;
    double slope;
    double sign;

    double heightAt(double x) const { return leftHeight + slope * (x - left); }
};

std::vector<Roof> roofsOf(const Region& region) {
    std::vector<Roof> roofs;
    for (const Segment& edge : region.edges()) {
        const Point from = edge.from - region.bounds().low;
        const Point to = edge.to - region.bounds().low;
        if (from.x == to.x)
            continue;
        const auto [left, right] = std::minmax(from, to);
        roofs.push_back(
            {left.x, right.x, left.y, (right.y - left.y) / (right.x - left.x), from.x > to.x ? 1.0 : -1.0});
    }
    std::ranges::sort(roofs, {}, &Roof::left);
    return roofs;
}

double signedAreaBelowBoth(const Roof& a, const Roof& b) {
    const double left = std::max(a.left, b.left);
    const double right = std::min(a.right, b.right);
    if (right <= left)
        return 0;
    // min(a, b) = (a + b − |a − b|) / 2
    const double leftGap = a.heightAt(left) - b.heightAt(left);
    const double rightGap = a.heightAt(right) - b.heightAt(right);
    const double gaps = std::abs(leftGap) + std::abs(rightGap);
    const double meanGap =
        leftGap * rightGap >= 0 ? gaps / 2 : (leftGap * leftGap + rightGap * rightGap) / (2 * gaps);
    const double middle = (left + right) / 2;
    return a.sign * b.sign * (right - left) * (a.heightAt(middle) + b.heightAt(middle) - meanGap) / 2;
}

double overlapOf(const std::vector<Roof>& roofs, Point shift) {
    std::vector<Roof> moved = roofs;
    for (Roof& roof : moved)
        roof = {roof.left + shift.x, roof.right + shift.x, roof.leftHeight + shift.y, roof.slope, roof.sign};
    // Of two roofs that overlap in x, one starts within the other.
    double area = 0;
    auto still = roofs.begin();
    auto shifted = moved.cbegin();
    while (still != roofs.end() && shifted != moved.cend()) {
        const bool stillFirst = still->left <= shifted->left;
        const Roof& first = stillFirst ? *still++ : *shifted++;
        const auto end = stillFirst ? moved.cend() : roofs.end();
        for (auto other = stillFirst ? shifted : still; other != end && other->left < first.right; ++other)
            area += signedAreaBelowBoth(first, *other);
    }
    return std::max(area, 0.0);
}

} // namespace

double overlapArea(const Region& region, Point shift) {
    return overlapOf(roofsOf(region), shift);
}

ShiftOverlap::ShiftOverlap(const Window& window, double longestShift, const std::stop_token& stop)
    : m_window(window), m_longestShift(longestShift) {
    if (window.shape() != Window::Shape::Polygon)
        return;
    const std::vector<Roof> roofs = roofsOf(window.outline());
    for (std::size_t turn = 0; turn <= angleSteps; ++turn) {
        throwIfStopped(stop);
        const double angle = std::numbers::pi * static_cast<double>(turn) / angleSteps;
        const Point step = Point{std::cos(angle), std::sin(angle)} * (longestShift / lengthSteps);
        for (std::size_t steps = 0; steps <= lengthSteps; ++steps)
            m_table.push_back(overlapOf(roofs, step * static_cast<double>(steps)));
    }
}

double ShiftOverlap::area(Point shift) const {
    if (m_window.shape() == Window::Shape::Rectangle)
        return std::max(0.0, m_window.bounds().width() - std::abs(shift.x)) *
               std::max(0.0, m_window.bounds().height() - std::abs(shift.y));

    if (m_window.shape() == Window::Shape::Circle) {
        const double z = std::min(1.0, length(shift) / (2 * m_window.radius()));
        return m_window.area() * 2 / std::numbers::pi * (std::acos(z) - z * std::sqrt(1 - z * z));
    }

    // A shift and its opposite overlap equally.
    const double angle = std::atan2(shift.y, shift.x) / std::numbers::pi;
    const double turn = (angle < 0 ? angle + 1 : angle) * angleSteps;
    const double steps = m_longestShift > 0 ? length(shift) / m_longestShift * lengthSteps : 0;
    const double lowTurn = std::min<double>(std::floor(turn), angleSteps - 1);
    const double lowStep = std::min<double>(std::floor(steps), lengthSteps - 1);
    const double* thisTurn = &m_table[static_cast<std::size_t>(lowTurn * (lengthSteps + 1) + lowStep)];
    const double* nextTurn = thisTurn + lengthSteps + 1;
    return std::lerp(std::lerp(thisTurn[0], thisTurn[1], steps - lowStep),
                     std::lerp(nextTurn[0], nextTurn[1], steps - lowStep), turn - lowTurn);
}

} // namespace sympatry
