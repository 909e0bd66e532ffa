#include "engine/inference/envelope.h"

#include "engine/inference/envelope_power.h"
#include "engine/inference/p_values.h"
#include "engine/shared_work.h"

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sympatry {
namespace {

/// The curves at one distance; the observed one comes first.
struct Column {
    std::size_t distance;
    std::vector<double> values;
    double tolerance;
};

/// Small envelopes are not worth waking a thread for.
Parts partsOf(std::size_t items, std::size_t valuesInEach) {
    return {items, 1 + 20'000 / (valuesInEach + 1)};
}

std::vector<Column> definedColumns(std::span<const double> observed, const Replicates& simulated) {
    // Eight at a time, so that each cache line of a replicate is fetched once.
    constexpr std::size_t together = 8;
    std::vector<Column> columns(observed.size());
    const std::size_t groups = (columns.size() + together - 1) / together;
    forEachShared(partsOf(groups, together * simulated.size()), [&](std::size_t group) {
        const std::size_t first = group * together;
        const std::size_t end = std::min(first + together, columns.size());
        for (std::size_t i = first; i < end; ++i)
            columns[i] = {i, std::vector(simulated.size() + 1, observed[i])};
        for (std::size_t replicate = 0; replicate < simulated.size(); ++replicate)
            for (std::size_t i = first; i < end; ++i)
                columns[i].values[replicate + 1] = simulated.at(replicate, i);
        for (std::size_t i = first; i < end; ++i) {
            double largest = 0;
            for (const double value : columns[i].values)
                largest = std::isnan(value) ? value : std::max(largest, std::abs(value));
            columns[i].tolerance = 1e-10 * largest;
        }
    });
    std::erase_if(columns, [](const Column& column) { return !std::isfinite(column.tolerance); });
    return columns;
}

/// Writes twice the two-sided mid-rank of each curve, which is a whole number, to every `stride`-th place.
void rankColumn(const Column& column, std::span<std::uint32_t> ranks, std::size_t stride) {
    const std::size_t curves = column.values.size();
    std::vector<std::pair<double, std::uint32_t>> sorted(curves);
    for (std::uint32_t curve = 0; curve < curves; ++curve)
        sorted[curve] = {column.values[curve], curve};
    boost::sort::pdqsort_branchless(sorted.begin(), sorted.end(),
                                    [](const auto& a, const auto& b) { return a.first < b.first; });
    for (std::size_t begin = 0, end = 0; begin < curves; begin = end) {
        while (end < curves && sorted[end].first - sorted[begin].first <= column.tolerance)
            ++end;
        const std::size_t fromBelow = begin + end + 1;
        const auto rank = static_cast<std::uint32_t>(std::min(fromBelow, 2 * (curves + 1) - fromBelow));
        for (std::size_t i = begin; i < end; ++i)
            ranks[sorted[i].second * stride] = rank;
    }
}

/// For each curve, the number of curves at least as extreme in the extreme-rank-length order.
std::vector<std::size_t> extremeCounts(const std::vector<Column>& columns) {
    const std::size_t curves = columns.front().values.size();
    const std::size_t width = columns.size();
    std::vector<std::uint32_t> ranks(curves * width);
    const auto ranksOf = [&](std::size_t curve) { return std::span(ranks).subspan(curve * width, width); };
    forEachShared(partsOf(width, curves),
                  [&](std::size_t c) { rankColumn(columns[c], std::span(ranks).subspan(c), width); });
    forEachShared(partsOf(curves, width), [&](std::size_t curve) {
        boost::sort::pdqsort(ranksOf(curve).begin(), ranksOf(curve).end());
    });

    std::vector<std::size_t> order(curves);
    std::iota(order.begin(), order.end(), 0);
    const auto moreExtreme = [&](std::size_t a, std::size_t b) {
        return std::ranges::lexicographical_compare(ranksOf(a), ranksOf(b));
    };
    std::ranges::sort(order, moreExtreme);
    std::vector<std::size_t> counts(curves);
    for (std::size_t i = curves; i-- > 0;)
        counts[order[i]] =
            i + 1 < curves && !moreExtreme(order[i], order[i + 1]) ? counts[order[i + 1]] : i + 1;
    return counts;
}

void addPointwise(Envelope& envelope, const std::vector<Column>& columns, double alpha) {
    const auto curves = static_cast<double>(columns.front().values.size());
    const double rank = std::max(1.0, std::floor(alpha / 2 * curves + 1e-9));
    envelope.pointwiseCoverage = 1 - 2 * rank / curves;
    forEachShared(partsOf(columns.size(), columns.front().values.size()), [&](std::size_t c) {
        const Column& column = columns[c];
        std::vector<double> values(column.values.begin() + 1, column.values.end());
        envelope.mean[column.distance] = std::accumulate(values.begin(), values.end(), 0.0) / (curves - 1);
        const auto low = values.begin() + static_cast<std::ptrdiff_t>(rank - 1);
        const auto high = values.end() - static_cast<std::ptrdiff_t>(rank);
        std::ranges::nth_element(values, low);
        envelope.pointwise.lower[column.distance] = *low;
        std::ranges::nth_element(values, high);
        envelope.pointwise.upper[column.distance] = *high;
    });
}

void addGlobal(Envelope& envelope, const std::vector<Column>& columns, double alpha) {
    const std::vector<std::size_t> counts = extremeCounts(columns);
    const auto share = [&](std::size_t count) {
        return static_cast<double>(count) / static_cast<double>(counts.size());
    };
    envelope.p = share(counts.front());
    if (share(1) > alpha)
        return;
    std::vector<std::size_t> inside;
    for (std::size_t curve = 0; curve < counts.size(); ++curve)
        if (share(counts[curve]) > alpha)
            inside.push_back(curve);
    for (const Column& column : columns) {
        double lowest = std::numeric_limits<double>::infinity();
        double highest = -lowest;
        for (const std::size_t curve : inside) {
            lowest = std::min(lowest, column.values[curve]);
            highest = std::max(highest, column.values[curve]);
        }
        envelope.global.lower[column.distance] = lowest;
        envelope.global.upper[column.distance] = highest;

        const double observed = column.values.front();
        if (observed >= lowest - column.tolerance && observed <= highest + column.tolerance)
            continue;
        envelope.addDeparture(observed < lowest ? Departure::Side::Below : Departure::Side::Above,
                              column.distance);
    }
}

void addDeviationTests(Envelope& envelope, const std::vector<Column>& columns,
                       std::span<const double> distances) {
    const std::size_t curves = columns.front().values.size();
    std::vector<double> largest(curves);
    std::vector<double> integral(curves);
    for (const Column& column : columns) {
        // The mean includes the observed curve, which keeps the tests exact.
        const double mean =
            std::accumulate(column.values.begin(), column.values.end(), 0.0) / static_cast<double>(curves);
        const std::size_t i = column.distance;
        const double step = distances.size() == 1
                                ? 1
                                : distances[std::min(i + 1, distances.size() - 1)] - distances[i - (i > 0)];
        for (std::size_t curve = 0; curve < curves; ++curve) {
            const double deviation = std::abs(column.values[curve] - mean);
            if (deviation > column.tolerance) {
                largest[curve] = std::max(largest[curve], deviation);
                integral[curve] += step * deviation * deviation;
            }
        }
    }
    envelope.madP = monteCarloP(largest.front(), std::span(largest).subspan(1), Tail::Upper);
    envelope.dclfP = monteCarloP(integral.front(), std::span(integral).subspan(1), Tail::Upper);
}

} // namespace

Curve curveOf(std::span<const double> values) {
    Curve curve(values.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        if (std::isfinite(values[i]))
            curve[i] = values[i];
    return curve;
}

Envelope makeEnvelope(std::span<const double> distances, std::span<const double> observed,
                      const Replicates& simulated, double alpha) {
    const Curve blank(observed.size());
    Envelope envelope{.mean = blank, .pointwise = {blank, blank}, .global = {blank, blank}};
    const std::vector<Column> columns = definedColumns(observed, simulated);
    envelope.testedDistances = columns.size();
    if (simulated.empty() || columns.empty())
        return envelope;
    addPointwise(envelope, columns, alpha);
    addGlobal(envelope, columns, alpha);
    addDeviationTests(envelope, columns, distances);
    return envelope;
}

bool canRejectAny(const Envelope& envelope, std::span<const double> observed, const Replicates& simulated,
                  double alpha) {
    // A curve that is clearly outside the envelope is rejected, and finding one spares ranking them all
    // again.
    for (std::size_t replicate = 0; replicate < simulated.size(); ++replicate) {
        for (std::size_t i = 0; i < observed.size(); ++i) {
            const std::optional<double>& lower = envelope.global.lower[i];
            const std::optional<double>& upper = envelope.global.upper[i];
            if (!lower || !upper)
                continue;
            const double margin = 1e-6 * std::max(std::abs(*lower), std::abs(*upper));
            if (const double value = simulated.at(replicate, i);
                value < *lower - margin || value > *upper + margin)
                return true;
        }
    }
    const std::vector<Column> columns = definedColumns(observed, simulated);
    if (columns.empty())
        return false;
    const std::vector<std::size_t> counts = extremeCounts(columns);
    return static_cast<double>(std::ranges::min(counts)) / static_cast<double>(counts.size()) <= alpha;
}

void Envelope::addDeparture(Departure::Side side, std::size_t distance) {
    if (!departures.empty() && departures.back().side == side && departures.back().last + 1 == distance)
        departures.back().last = distance;
    else
        departures.push_back({side, distance, distance});
}

} // namespace sympatry
