#include "engine/geometry/circle_cover.h"

#include <numbers>
#include <numeric>

namespace sympatry {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

/// Up to here it is quicker to try every edge on every circle than to sort the circles.
constexpr std::size_t fewEdges = 4;

/// By the law of cosines, for a centre at `offset` from the middle of a disc.
void anglesInDisc(double offset, double discRadius, std::span<const double> radii, std::span<double> angles) {
    std::ranges::transform(radii, angles.begin(), [&](double r) {
        if (offset + r <= discRadius)
            return fullTurn;
        const double cosine = ((offset - discRadius) * (offset + discRadius) + r * r) / (2 * offset * r);
        return 2 * std::acos(std::clamp(cosine, -1.0, 1.0));
    });
}

} // namespace

std::span<const double> CircleCover::Circles::paddedRadii() {
    std::fill_n(&radii[count], arcGroupSize, radii[count > 0 ? count - 1 : 0]);
    return std::span(radii).first((count + arcGroupSize - 1) / arcGroupSize * arcGroupSize);
}

CircleCover::Outcome CircleCover::measure(Point centre, Circles& circles) {
    if (m_window.shape() == Window::Shape::Circle) {
        anglesInDisc(length(centre - m_window.bounds().centre()), m_window.radius(), circles.paddedRadii(),
                     circles.angles);
        return Outcome::Measured;
    }
    m_nearEdges = m_sight.see(centre, m_largestRadius);
    if (m_nearEdges.empty())
        return Outcome::AllInside;

    const bool sorts = m_nearEdges.size() > fewEdges;
    if (sorts)
        sortIntoBands(circles);
    const std::span<const double> radii = circles.paddedRadii();
    const std::span angles = std::span(circles.angles).first(radii.size());
    // A centre on the boundary, or a hair outside it, does not see the interior all the way round.
    const double clearance = std::ranges::min(m_nearEdges, {}, &SeenEdge::nearest).nearest;
    if (clearance > 1e-3 * m_window.shorterSide()) {
        std::ranges::fill(angles, fullTurn);
    } else {
        const double interior = interiorAngle(centre);
        std::ranges::transform(radii, angles.begin(),
                               [&](double r) { return r <= clearance ? fullTurn : interior; });
    }
    if (!sorts) {
        subtractHiddenArcs(m_nearEdges, radii, angles);
        return Outcome::Measured;
    }
    subtractEnclosedEdges(angles);
    subtractHiddenArcs(m_nearEdges, m_ranges, radii, angles);
    return Outcome::Measured;
}

double CircleCover::interiorAngle(Point centre) {
    double angle = 0;
    for (const SeenEdge& edge : m_sight.see(centre, std::numeric_limits<double>::infinity()))
        angle += edge.angle();
    m_nearEdges = m_sight.see(centre, m_largestRadius);
    return angle;
}

inline std::uint32_t CircleCover::bandOf(double radius) const {
    return static_cast<std::uint32_t>(static_cast<int>(std::min(radius, m_largestRadius) * m_bandsPerLength));
}

void CircleCover::sortIntoBands(Circles& circles) {
    const std::size_t count = circles.count;
    m_bandEnds.assign(count / 2 + 1, 0);
    m_bandsPerLength = static_cast<double>(m_bandEnds.size() - 1) / m_largestRadius;
    m_bands.resize(circles.radii.size());
    m_sorted.radii.resize(circles.radii.size());
    m_sorted.numbers.resize(circles.numbers.size());
    std::ranges::transform(std::span(circles.radii).first(count), m_bands.begin(),
                           [this](double r) { return bandOf(r); });
    for (const std::uint32_t band : std::span(m_bands).first(count))
        ++m_bandEnds[band];
    std::exclusive_scan(m_bandEnds.begin(), m_bandEnds.end(), m_bandEnds.begin(), 0U);
    for (std::size_t i = 0; i < count; ++i) {
        const std::uint32_t place = m_bandEnds[m_bands[i]]++;
        m_sorted.radii[place] = circles.radii[i];
        m_sorted.numbers[place] = circles.numbers[i];
    }
    std::swap(circles.radii, m_sorted.radii);
    std::swap(circles.numbers, m_sorted.numbers);
}

// With the circles in order of size, each edge crosses one short run of them and lies inside all the later
// ones.
void CircleCover::subtractEnclosedEdges(std::span<double> angles) {
    const std::size_t groups = angles.size() / arcGroupSize;
    m_ranges.resize(m_nearEdges.size());
    m_enclosed.assign(groups + 1, 0);
    for (std::size_t e = 0; e < m_nearEdges.size(); ++e) {
        const std::uint32_t firstBand = bandOf(m_nearEdges[e].nearest);
        const std::uint32_t begin = firstBand > 0 ? m_bandEnds[firstBand - 1] : 0;
        const std::uint32_t end =
            (m_bandEnds[bandOf(m_nearEdges[e].farthest)] + arcGroupSize - 1) / arcGroupSize;
        m_ranges[e] = {begin / arcGroupSize * arcGroupSize, end * arcGroupSize};
        m_enclosed[end] += m_nearEdges[e].angle();
    }
    double enclosed = 0;
    for (std::size_t group = 0; group < groups; ++group) {
        enclosed += m_enclosed[group];
        for (double& angle : angles.subspan(group * arcGroupSize).first<arcGroupSize>())
            angle -= enclosed;
    }
}

} // namespace sympatry
