#include "engine/statistics/areas/areal_simulation.h"

#include "engine/errors.h"
#include "engine/geometry/region_measures.h"
#include "engine/neighbours/nearest_distances.h"
#include "engine/random.h"

#include <numeric>

namespace sympatry {
namespace {

constexpr std::size_t singleStatistics = 3;

std::vector<double> checkedRadii(std::vector<double> radii) {
    if (radii.size() > ArealGeometry::mostRadii)
        throw InputError("There can be at most " + std::to_string(ArealGeometry::mostRadii) + " radii.");
    if (!(radii.front() > 0) || !std::isfinite(radii.back()) ||
        std::ranges::adjacent_find(radii, std::greater_equal()) != radii.end())
        throw InputError("The radii must be above 0, and increase from one to the next.");
    return radii;
}

std::vector<Point> centresOf(const UnitMap& units, std::optional<std::uint64_t> seed) {
    std::vector<Point> centres = units.centroids();
    if (!seed)
        return centres;
    Random random(*seed, 0, 1);
    for (std::size_t unit = 0; unit < units.size(); ++unit)
        centres[unit] = uniformPointIn(units.shape(unit), random);
    return centres;
}

std::size_t countPositives(std::span<const Label> labels) {
    const auto count = static_cast<std::size_t>(std::ranges::count(labels, 1));
    if (count == 0 || count == labels.size())
        throw InputError(std::string(count == 0 ? "No" : "Every") +
                         " unit is positive, so there is no pattern to test. Choose a threshold or a "
                         "category that takes some of the units and leaves others.");
    return count;
}

} // namespace

ArealGeometry::ArealGeometry(std::shared_ptr<const UnitMap> map, const std::vector<double>& wantedRadii,
                             std::optional<std::uint64_t> centreSeed, const std::stop_token& stop)
    : units(std::move(map)), radii(checkedRadii(wantedRadii.empty() ? units->defaultRadii() : wantedRadii)),
      proportion(*units, centresOf(*units, centreSeed), radii), contiguity(units->neighbours()),
      discs(*units, radii, stop) {}

ArealSimulation::ArealSimulation(std::shared_ptr<const ArealGeometry> geometry, std::vector<Label> labels,
                                 const PointMask& restricted, CsrTests csr, const std::stop_token& stop)
    : m_geometry(std::move(geometry)), m_labels(std::move(labels)), m_positives(countPositives(m_labels)),
      m_shuffle(m_labels, restricted), m_isRestricted(std::ranges::count(restricted, true) > 0),
      m_csr(m_positives > 1 ? csr : CsrTests::No),
      m_observed((m_csr == CsrTests::Yes ? 3 : 2) * radii() + singleStatistics + 1),
      m_ownValues(m_geometry->proportion.ofUnits(m_labels, stop)) {
    AreaProportion::average(m_ownValues, std::span(m_observed).first(radii()));
    const CentroidDiscs::Tally tally = m_geometry->discs.tally(m_labels, stop);
    addRivals(m_labels, tally, m_observed);
    m_cluster = tally.cluster;
    m_lowCluster = tally.lowCluster;
    if (m_csr == CsrTests::No)
        return;
    const std::vector<Point> points = positiveCentroids();
    plainK(points, std::span(m_observed).subspan(2 * radii() + singleStatistics, radii()), stop);
    const std::vector<double> nearest = nearestDistances(points, points, true, stop);
    m_meanNearest = std::accumulate(nearest.begin(), nearest.end(), 0.0) / static_cast<double>(m_positives);
}

std::vector<Point> ArealSimulation::positiveCentroids() const {
    return Pattern{m_geometry->units->centroids(), m_labels, 2}.pointsOf(1);
}

void ArealSimulation::addRivals(std::span<const Label> labels, const CentroidDiscs::Tally& tally,
                                std::span<double> row) const {
    m_geometry->discs.ripleyD(tally, m_positives, row.subspan(radii(), radii()));
    row[2 * radii()] = m_geometry->contiguity.moranI(labels);
    row[2 * radii() + 1] = m_geometry->contiguity.generalG(labels);
    row[2 * radii() + 2] = tally.cluster.logLikelihoodRatio;
    row.back() = tally.lowCluster.logLikelihoodRatio;
}

void ArealSimulation::evaluateInLanes(std::span<const std::vector<Label>> labellings,
                                      std::span<const std::span<double>> rows,
                                      const std::stop_token& stop) const {
    std::vector<LaneMask> masks(m_labels.size());
    for (std::size_t lane = 0; lane < labellings.size(); ++lane)
        for (std::size_t unit = 0; unit < masks.size(); ++unit)
            masks[unit] |= LaneMask{labellings[lane][unit]} << lane;
    m_geometry->proportion.evaluate(masks, rows, stop);
    const auto tallies = m_geometry->discs.tally(masks, rows.size(), m_positives, stop);
    for (std::size_t lane = 0; lane < rows.size(); ++lane)
        addRivals(labellings[lane], tallies[lane], rows[lane]);
}

void ArealSimulation::storeTerms(const std::stop_token& stop) const {
    if (canStoreTerms())
        m_geometry->proportion.storeTerms(stop);
}

void ArealSimulation::plainK(std::span<const Point> points, std::span<double> values,
                             const std::stop_token& stop) const {
    const UnitMap& units = *m_geometry->units;
    const CellGrid grid(points, m_geometry->discs.bins().reach());
    std::vector<std::uint32_t> numbers(points.size());
    std::vector<double> distances(points.size());
    std::vector<double> pairs(radii() + 1);
    for (const Point point : points) {
        throwIfStopped(stop);
        for (const double distance : std::span(distances).first(grid.findNear(point, numbers, distances)))
            ++pairs[m_geometry->discs.bins().binOf(distance)];
    }
    const auto count = static_cast<double>(points.size());
    double within = -count;
    for (std::size_t k = 0; k < radii(); ++k)
        values[k] = units.area() * (within += pairs[k]) / (count * (count - 1));
}

void ArealSimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t first = 0; first < batch.size(); first += batchSize()) {
        std::vector<std::vector<Label>> labellings;
        std::vector<std::span<double>> rows;
        for (std::size_t i = first; i < std::min(first + batchSize(), batch.size()); ++i) {
            Random random(batch.seed(), batch.first() + i);
            labellings.push_back(m_shuffle.draw(random));
            rows.push_back(batch.row(i));
            if (m_csr == CsrTests::No)
                continue;
            std::vector<Point> points(m_positives);
            std::ranges::generate(points, [&] { return m_geometry->units->uniformPoint(random); });
            plainK(points, batch.row(i).subspan(2 * radii() + singleStatistics, radii()), stop);
        }
        if (m_geometry->proportion.usesLanes()) {
            evaluateInLanes(labellings, rows, stop);
        } else {
            m_geometry->proportion.evaluate(labellings.front(), rows.front().first(radii()), stop);
            addRivals(labellings.front(), m_geometry->discs.tally(labellings.front(), stop), rows.front());
        }
    }
}

ArealSummary ArealSimulation::summarise(const Replicates& replicates, Tail tail, double alpha) const {
    const Contiguity& contiguity = m_geometry->contiguity;
    const auto curveTest = [&](std::size_t first) {
        return testDeviations(m_geometry->radii, std::span(m_observed).subspan(first, radii()),
                              replicates.slice(first, radii()), tail, alpha);
    };
    const auto joinTest = [&](std::size_t index, const Moments& moments) {
        const double statistic = m_observed[index];
        if (contiguity.isEmpty() || !std::isfinite(statistic)) {
            const Undefined reason = contiguity.isEmpty() ? Undefined::NoNeighbours : Undefined::NoVariance;
            return SingleTest{reason, reason, reason, reason};
        }
        SingleTest test{statistic, Undefined::NeedsFreeShuffle, Undefined::NeedsFreeShuffle,
                        monteCarloP(statistic, replicates.column(index), tail)};
        if (!m_isRestricted) {
            test.z = moments.variance ? Value((statistic - moments.mean) / std::sqrt(*moments.variance))
                                      : moments.variance;
            test.normalP = test.z ? Value(normalP(*test.z, tail)) : test.z;
        }
        return test;
    };
    ArealSummary summary{curveTest(0),
                         curveTest(radii()),
                         joinTest(2 * radii(), contiguity.moranMoments(m_positives)),
                         joinTest(2 * radii() + 1, contiguity.generalGMoments(m_positives)),
                         {.statistic = m_cluster.logLikelihoodRatio,
                          .monteCarloP = monteCarloP(m_cluster.logLikelihoodRatio,
                                                     replicates.column(2 * radii() + 2), Tail::Upper)},
                         {.statistic = m_lowCluster.logLikelihoodRatio,
                          .monteCarloP = monteCarloP(m_lowCluster.logLikelihoodRatio,
                                                     replicates.column(width() - 1), Tail::Upper)}};
    if (m_csr == CsrTests::Yes) {
        summary.againstCsr = {curveTest(2 * radii() + singleStatistics),
                              clarkEvans(m_geometry->units->area(), tail)};
    }
    return summary;
}

// Clark and Evans's mean and standard error for a Poisson pattern without edges.
SingleTest ArealSimulation::clarkEvans(double area, Tail tail) const {
    const auto count = static_cast<double>(m_positives);
    const double spacing = std::sqrt(area / count);
    const double z = (m_meanNearest - spacing / 2) / (0.26136 * spacing / std::sqrt(count));
    return {2 * m_meanNearest / spacing, z, normalP(-z, tail)};
}

} // namespace sympatry
