#include "engine/statistics/curves/plot_comparison.h"

#include "engine/errors.h"
#include "engine/random.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numbers>

namespace sympatry {
namespace {

constexpr double notCompared = std::numeric_limits<double>::quiet_NaN();
/// Statistics that differ by less than this share are tied.
constexpr double tiedShare = 1e-9;

/// The variances of K/r and g√r change little with distance, so that one standard error serves all distances.
std::vector<double> steadiedCurve(const SimulatedCurve& plot) {
    const CurveRequest& request = plot.request();
    std::vector<double> values(plot.observed().begin(), plot.observed().end());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double r = request.distances[i];
        if (request.function == CurveKind::L)
            values[i] = std::numbers::pi * (values[i] + r) * (values[i] + r);
        if (request.function == CurveKind::K || request.function == CurveKind::L)
            values[i] = r > 0 ? values[i] / r : notCompared;
        if (request.function == CurveKind::PairCorrelation)
            values[i] *= std::sqrt(r);
    }
    return values;
}

double leastPOfAssignments(std::span<const Label> groups, std::size_t groupCount) {
    std::vector<double> sizes(groupCount);
    double p = 1;
    double dealt = 0;
    for (const Label group : groups)
        p *= ++sizes[group] / ++dealt;
    std::map<double, double> groupsOfSize;
    for (const double size : sizes)
        p *= ++groupsOfSize[size];
    return p;
}

double largestMagnitude(std::span<const double> values) {
    double largest = 0;
    for (const double value : values)
        if (std::isfinite(value))
            largest = std::max(largest, std::abs(value));
    return largest;
}

Curve multiplied(Curve curve, double factor) {
    for (std::optional<double>& value : curve)
        if (value)
            *value *= factor;
    return curve;
}

} // namespace

PlotComparison::PlotComparison(const std::vector<const SimulatedCurve*>& plots,
                               const std::vector<Label>& groups, std::size_t groupCount,
                               std::size_t simulations)
    : m_distances(plots.front()->request().distances), m_leastError(std::numeric_limits<double>::min()),
      m_leastP(leastPOfAssignments(groups, groupCount)), m_groupCount(groupCount),
      m_shuffle(groups, {groups.size()}, groupCount), m_replicates(simulations) {
    for (const SimulatedCurve* plot : plots) {
        m_curves.push_back(steadiedCurve(*plot));
        m_leastError = std::max(m_leastError, tiedShare * largestMagnitude(m_curves.back()));
    }
    for (std::size_t i = 0; i < m_distances.size(); ++i) {
        if (!std::ranges::all_of(m_curves, [i](const auto& curve) { return std::isfinite(curve[i]); }))
            continue;
        m_tested.push_back(i);
        for (const std::vector<double>& curve : m_curves)
            m_plotsVary = m_plotsVary || std::abs(curve[i] - m_curves.front()[i]) > m_leastError;
    }
    m_observed = differencesUnder(groups);
    if (const auto count = m_shuffle.countUpTo(simulations + 1)) {
        m_replicates = *count - 1;
        m_realNumber = 0;
        while (m_shuffle.labelling(*m_realNumber) != groups)
            ++*m_realNumber;
    }
}

PlotComparison::Differences PlotComparison::differencesUnder(std::span<const Label> groups) const {
    const auto k = static_cast<double>(m_groupCount);
    std::vector<double> sizes(m_groupCount);
    for (const Label group : groups)
        ++sizes[group];

    std::vector means(m_groupCount, std::vector<double>(m_distances.size()));
    std::vector<double> meanOfGroups(m_distances.size());
    for (std::size_t plot = 0; plot < groups.size(); ++plot) {
        for (const std::size_t i : m_tested) {
            const double part = m_curves[plot][i] / sizes[groups[plot]];
            means[groups[plot]][i] += part;
            meanOfGroups[i] += part / k;
        }
    }

    // The variance of each group's mean, averaged over the distances.
    std::vector<double> variances(m_groupCount);
    double sumOfVariances = 0;
    const auto tested = static_cast<double>(std::max<std::size_t>(m_tested.size(), 1));
    for (std::size_t plot = 0; plot < groups.size(); ++plot) {
        const Label group = groups[plot];
        double squares = 0;
        for (const std::size_t i : m_tested) {
            const double gap = m_curves[plot][i] - means[group][i];
            squares += gap * gap;
        }
        const double part = squares / (tested * (sizes[group] - 1) * sizes[group]);
        variances[group] += part;
        sumOfVariances += part;
    }

    Differences found{std::vector(m_groupCount * m_distances.size(), notCompared),
                      std::vector<double>(m_groupCount)};
    for (std::size_t group = 0; group < m_groupCount; ++group) {
        const double error =
            std::max(std::sqrt(sumOfVariances + k * (k - 2) * variances[group]) / k, m_leastError);
        found.errors[group] = error;
        for (const std::size_t i : m_tested)
            found.values[group * m_distances.size() + i] = (means[group][i] - meanOfGroups[i]) / error;
    }
    return found;
}

void PlotComparison::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t i = 0; i < batch.size(); ++i) {
        throwIfStopped(stop);
        const std::size_t replicate = batch.first() + i;
        Random random(batch.seed(), replicate);
        const Differences shuffled = differencesUnder(
            m_realNumber ? m_shuffle.labelling(replicate + (replicate >= *m_realNumber ? 1 : 0))
                         : m_shuffle.draw(random));
        std::ranges::copy(shuffled.values, batch.row(i).begin());
    }
}

double PlotComparison::statistic() const {
    return largestMagnitude(m_observed.values);
}

Curve PlotComparison::differenceOf(std::size_t group) const {
    const std::size_t count = m_distances.size();
    return multiplied(curveOf(std::span(m_observed.values).subspan(group * count, count)),
                      m_observed.errors[group]);
}

std::vector<Envelope> PlotComparison::envelopes(const Replicates& shuffles, double alpha) const {
    const std::size_t count = m_distances.size();
    const Curve blank(count);
    std::vector all(m_groupCount,
                    Envelope{.mean = blank, .pointwise = {blank, blank}, .global = {blank, blank}});
    if (shuffles.empty() || m_tested.empty())
        return all;

    const double observed = statistic();
    std::vector<double> statistics{observed};
    for (std::size_t i = 0; i < shuffles.size(); ++i)
        statistics.push_back(largestMagnitude(shuffles.row(i)));
    std::ranges::sort(statistics, std::greater());
    const auto exceeds = [](double value, double other) { return value > other * (1 + tiedShare); };
    const auto total = static_cast<double>(statistics.size());
    const auto asExtreme = std::ranges::count_if(statistics, [&](double t) { return !exceeds(observed, t); });
    const auto mostRejected = static_cast<std::size_t>(alpha * total + 1e-9);
    const double critical = statistics[std::min(mostRejected, statistics.size() - 1)];

    for (std::size_t group = 0; group < m_groupCount; ++group) {
        const auto own = std::span(m_observed.values).subspan(group * count, count);
        const double error = m_observed.errors[group];
        const Envelope ranks = makeEnvelope(m_distances, own, shuffles.slice(group * count, count), alpha);
        Envelope& envelope = all[group];
        envelope.mean = multiplied(ranks.mean, error);
        envelope.pointwise = {multiplied(ranks.pointwise.lower, error),
                              multiplied(ranks.pointwise.upper, error)};
        envelope.pointwiseCoverage = ranks.pointwiseCoverage;
        envelope.testedDistances = m_tested.size();
        envelope.p = static_cast<double>(asExtreme) / total;
        if (mostRejected == 0)
            continue;
        for (const std::size_t i : m_tested) {
            envelope.global.lower[i] = -critical * error;
            envelope.global.upper[i] = critical * error;
            if (exceeds(std::abs(own[i]), critical))
                envelope.addDeparture(own[i] < 0 ? Departure::Side::Below : Departure::Side::Above, i);
        }
    }
    return all;
}

} // namespace sympatry
