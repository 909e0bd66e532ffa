#include "engine/studies/false_alarms.h"

#include "engine/errors.h"
#include "engine/functions/weighted_function.h"
#include "engine/habitat/habitat_errors.h"
#include "engine/nulls/placers.h"
#include "engine/processes/kernel_intensity.h"
#include "engine/random.h"
#include "engine/shared_work.h"

#include <numeric>

namespace sympatry {
namespace {

/// Clusters that shrink to spots are still clusters.
std::optional<ClusterProcess> clustersIn(const ClusterFit& fit, double bandwidth) {
    const bool hasClusters = fit.status == FitStatus::Converged ||
                             (fit.status == FitStatus::NotConverged && fit.process.scale < bandwidth / 100);
    return hasClusters ? std::optional(fit.process) : std::nullopt;
}

std::optional<ClusterProcess> clustersOf(std::span<const Point> points, const Window& window,
                                         double bandwidth, const std::stop_token& stop) {
    if (points.size() < fewestPointsToFit)
        return std::nullopt;
    return clustersIn(
        fitWeightedClusters(ClusterKind::Thomas, points, window, kernelEstimator(window, bandwidth),
                            evenDistances(0, std::min(bandwidth, window.mainSide() / 4), 129), stop),
        bandwidth);
}

} // namespace

FalseAlarmSimulation::FalseAlarmSimulation(const Pattern& pattern, const Window& window,
                                           const NullModel& null, std::optional<ClassPair> tested,
                                           PatternTest test, const std::stop_token& stop)
    : m_pattern(pattern), m_null(null), m_test(std::move(test)),
      m_bandwidth(null.bandwidth.value_or(defaultBandwidth(window))) {
    window.requireArea();
    if (!null.strata.empty())
        throw InputError("Points that are drawn anew have no stratum, so false alarms cannot be counted with "
                         "strata. Shuffle without them.");
    const NullInfo& info = infoOf(null.kind);
    const bool isAlone = tested && tested->oneClass() && info.movesPoints();
    if (isAlone)
        m_model = info.isFitted ? Model::FittedNull : Model::Density;
    m_groups.resize(isAlone ? 1 : pattern.classCount);
    for (std::uint32_t id = 0; id < pattern.size(); ++id) {
        const Label label = pattern.labels[id];
        const bool isHeld = !null.restricted.empty() && null.restricted[id];
        const bool matters =
            !tested || !info.movesPoints() || !tested->from || label == tested->from || label == tested->to;
        if (matters && !isHeld)
            m_groups[isAlone ? 0 : label].ids.push_back(id);
    }
    std::erase_if(m_groups, [](const Group& group) { return group.ids.empty(); });
    forEachShared(Parts(m_groups.size(), 1), [&](std::size_t group) { fit(m_groups[group], window, stop); });
    m_clustered = static_cast<std::size_t>(std::ranges::count_if(m_groups, &Group::isClustered));
}

void FalseAlarmSimulation::fit(Group& group, const Window& window, const std::stop_token& stop) const {
    std::vector<Point> points(group.ids.size());
    std::ranges::transform(group.ids, points.begin(),
                           [this](std::uint32_t id) { return m_pattern.points[id]; });
    const PlacerInput input{points, window, m_null, m_pattern.nameOf(m_pattern.labels[group.ids.front()]),
                            stop};
    if (m_model == Model::FittedNull) {
        group.placer = infoOf(m_null.kind).makePlacer(input);
        return;
    }
    // A class too small to fit keeps to its smoothed density.
    if (m_null.habitat && points.size() >= 3 * fewestPointsToFit) {
        const HabitatFit habitat = m_null.habitat->fit(points, input.name);
        const auto left = m_model == Model::ClustersOnDensity
                              ? clustersIn(clustersLeftBy(habitat, points, stop), m_bandwidth)
                              : std::nullopt;
        group.isClustered = left.has_value();
        group.placer = left ? makeClusterPlacer(*left, window, points.size(), habitat.map(500))
                            : makeHabitatPlacer(input);
        return;
    }
    const auto clusters =
        m_model == Model::ClustersOnDensity ? clustersOf(points, window, m_bandwidth, stop) : std::nullopt;
    group.isClustered = clusters.has_value();
    if (clusters)
        group.placer = makeClusterPlacer(*clusters, window, points.size(),
                                         kernelIntensity(points, window, m_bandwidth, stop));
    else
        group.placer = makeKernelPlacer(input);
}

void FalseAlarmSimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t trial = 0; trial < batch.size(); ++trial) {
        Random random(batch.seed(), batch.first() + trial, Random::falseAlarmPart);
        std::vector<Point> places = m_pattern.points;
        for (const Group& group : m_groups) {
            const std::vector<Point> drawn = group.placer->place(random);
            for (std::size_t i = 0; i < drawn.size(); ++i)
                places[group.ids[i]] = drawn[i];
        }
        // Points on one spot must be next to each other.
        std::vector<std::uint32_t> order(places.size());
        std::iota(order.begin(), order.end(), 0U);
        std::ranges::stable_sort(order, {}, [&](std::uint32_t id) { return places[id]; });
        Pattern pattern = m_pattern;
        NullModel null = m_null;
        for (std::size_t i = 0; i < order.size(); ++i) {
            pattern.points[i] = places[order[i]];
            pattern.labels[i] = m_pattern.labels[order[i]];
            if (!null.restricted.empty())
                null.restricted[i] = m_null.restricted[order[i]];
        }
        Value p;
        try {
            p = m_test(pattern, null, random.below(~std::size_t{0}), stop);
        } catch (const InputError&) {
            // Such as a fit that does not converge. The result counts the trials that are missing.
            p = Undefined::NoVariance;
        }
        batch.row(trial).front() = p ? *p : std::numeric_limits<double>::quiet_NaN();
    }
}

} // namespace sympatry
