#include "engine/statistics/groups/site_distances.h"

#include "engine/errors.h"
#include "engine/shared_work.h"

#include <numeric>

namespace sympatry {
namespace {

double square(double value) {
    return value * value;
}

/// (aᵖ + bᵖ)^(1/p), without overflow at a high power.
double combined(double a, double b, double power) {
    if (power == 1)
        return a + b;
    if (power == 2)
        return std::sqrt(a * a + b * b);
    const auto [lesser, greater] = std::minmax(a, b);
    return lesser > 0 ? greater * std::pow(1 + std::pow(lesser / greater, power), 1 / power) : greater;
}

/// Over all pairs. The gap after the i-th smallest value lies between i·(n − i) of them.
double sumOfGaps(std::vector<double> values) {
    std::ranges::sort(values);
    double sum = 0;
    for (std::size_t i = 1; i < values.size(); ++i)
        sum += (values[i] - values[i - 1]) * static_cast<double>(i * (values.size() - i));
    return sum;
}

/// A part that does not vary adds nothing.
double inverseOrZero(double sum) {
    return sum > 0 ? 1 / sum : 0;
}

} // namespace

SiteSample SiteSample::ofGroups(std::span<const Label> groups) const {
    SiteSample part{
        {.classCount = groups.size(), .surface = pattern.surface}, usesLocation, locationPower, {}, network,
        std::vector<std::vector<double>>(responses.size()),        power};
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto group = std::ranges::find(groups, pattern.labels[i]);
        if (group == groups.end())
            continue;
        part.pattern.points.push_back(pattern.points[i]);
        part.pattern.labels.push_back(static_cast<Label>(group - groups.begin()));
        part.blocks.push_back(blockOf(i));
        if (!heights.empty())
            part.heights.push_back(heights[i]);
        for (std::size_t r = 0; r < responses.size(); ++r)
            part.responses[r].push_back(responses[r][i]);
    }
    return part;
}

SiteDistances::SiteDistances(const SiteSample& sample, std::size_t budget, const std::stop_token& stop)
    : m_usesLocation(sample.usesLocation), m_surface(sample.pattern.surface),
      m_locationPower(sample.locationPower), m_power(sample.power), m_responses(sample.responses.size()),
      m_responseScales(sample.responses.size(), 1) {
    findSites(sample);
    const bool commensurates = m_responses.size() + (m_usesLocation ? 1 : 0) > 1;
    while (m_storedRows < size() && startOfRow(m_storedRows + 1) <= budget)
        ++m_storedRows;
    // Left unwritten, so that the threads share the cost of first touching it.
    m_stored = std::make_unique_for_overwrite<double[]>(startOfRow(m_storedRows));
    std::vector<double> totals(commensurates && m_usesLocation ? size() : m_storedRows);
    forEachShared(Parts(totals.size(), 64), [&](std::size_t site) {
        throwIfStopped(stop);
        std::vector<double> scratch(site < m_storedRows ? 0 : site);
        const std::span row = site < m_storedRows ? storedRow(site) : scratch;
        locationRow(site, row);
        double sum = 0;
        for (std::size_t other = 0; commensurates && other < site; ++other)
            sum += static_cast<double>(count(other)) * row[other];
        totals[site] = static_cast<double>(count(site)) * sum;
    });
    if (commensurates) {
        m_locationScale = inverseOrZero(std::accumulate(totals.begin(), totals.end(), 0.0));
        for (std::size_t r = 0; r < m_responses.size(); ++r)
            m_responseScales[r] = inverseOrZero(sumOfGaps(sample.responses[r]));
    }
    forEachShared(Parts(m_storedRows, 64), [&](std::size_t site) {
        throwIfStopped(stop);
        addResponses(site, storedRow(site));
    });
}

void SiteDistances::findSites(const SiteSample& sample) {
    const auto compare = [&](std::uint32_t a, std::uint32_t b) -> std::partial_ordering {
        std::partial_ordering order = sample.blockOf(a) <=> sample.blockOf(b);
        if (std::is_eq(order) && sample.usesLocation)
            order = sample.pattern.points[a] <=> sample.pattern.points[b];
        if (std::is_eq(order) && sample.usesLocation && !sample.heights.empty())
            order = sample.heights[a] <=> sample.heights[b];
        for (const std::vector<double>& response : sample.responses)
            order = std::is_eq(order) ? response[a] <=> response[b] : order;
        return order;
    };
    m_order.resize(sample.pattern.size());
    std::iota(m_order.begin(), m_order.end(), 0);
    std::ranges::sort(m_order, [&](std::uint32_t a, std::uint32_t b) {
        const std::partial_ordering order = compare(a, b);
        return std::is_eq(order) ? sample.pattern.labels[a] < sample.pattern.labels[b] : std::is_lt(order);
    });

    std::vector<Point> points;
    for (std::size_t at = 0; at < m_order.size(); ++at) {
        const std::uint32_t i = m_order[at];
        if (at > 0 && std::is_eq(compare(m_order[at - 1], i)))
            continue;
        m_starts.push_back(at);
        const Point point = points.emplace_back(sample.pattern.points[i]);
        m_places.push_back(
            m_surface == Surface::Sphere
                ? directionOf(point)
                : SpacePoint{point.x, point.y, sample.heights.empty() ? 0 : sample.heights[i]});
        for (std::size_t r = 0; r < m_responses.size(); ++r)
            m_responses[r].push_back(sample.responses[r][i]);
    }
    m_starts.push_back(m_order.size());
    if (sample.network && m_usesLocation)
        m_paths = std::make_unique<PathLengths>(*sample.network, points);
}

void SiteDistances::locationRow(std::size_t site, std::span<double> row) const {
    const SpacePoint from = m_places[site];
    const auto each = [&](auto distanceTo) {
        std::transform(m_places.begin(), m_places.begin() + std::ssize(row), row.begin(), distanceTo);
    };
    if (!m_usesLocation)
        std::ranges::fill(row, 0);
    else if (m_paths)
        m_paths->from(site, row);
    else if (m_surface == Surface::Sphere)
        each([&](const SpacePoint& to) { return greatCircle(from, to); });
    else if (m_locationPower == 2)
        each([&](const SpacePoint& to) {
            return std::sqrt(square(to[0] - from[0]) + square(to[1] - from[1]) + square(to[2] - from[2]));
        });
    else
        each([&](const SpacePoint& to) {
            return combined(combined(std::abs(to[0] - from[0]), std::abs(to[1] - from[1]), m_locationPower),
                            std::abs(to[2] - from[2]), m_locationPower);
        });
}

void SiteDistances::addResponses(std::size_t site, std::span<double> row) const {
    for (std::size_t r = 0; r < m_responses.size(); ++r)
        for (std::size_t other = 0; other < site; ++other)
            row[other] = combined(
                row[other] * (r == 0 ? m_locationScale : 1),
                std::abs(m_responses[r][other] - m_responses[r][site]) * m_responseScales[r], m_power);
}

std::span<const double> SiteDistances::row(std::size_t site, std::span<double> scratch) const {
    if (site < m_storedRows)
        return storedRow(site);
    locationRow(site, scratch.first(site));
    addResponses(site, scratch.first(site));
    return scratch.first(site);
}

} // namespace sympatry
