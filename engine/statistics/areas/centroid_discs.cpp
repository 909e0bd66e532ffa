#include "engine/statistics/areas/centroid_discs.h"

#include "engine/errors.h"
#include "engine/shared_work.h"

#include <numeric>

namespace sympatry {
namespace {

using LaneCounts = std::array<std::uint16_t, LaneSums::lanes>;

LaneCounts operator+(LaneCounts a, const LaneCounts& b) {
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < a.size(); ++lane)
        a[lane] += b[lane];
    return a;
}

struct LaneTallies {
    std::vector<CentroidDiscs::Tally> each;

    void operator+=(const LaneTallies& later) {
        for (std::size_t lane = 0; lane < each.size(); ++lane) {
            auto& [cluster, lowCluster, caseToCase, caseToAny] = each[lane];
            if (later.each[lane].lowCluster.logLikelihoodRatio > lowCluster.logLikelihoodRatio)
                lowCluster = later.each[lane].lowCluster;
            if (later.each[lane].cluster.logLikelihoodRatio > cluster.logLikelihoodRatio)
                cluster = later.each[lane].cluster;
            std::ranges::transform(caseToCase, later.each[lane].caseToCase, caseToCase.begin(), std::plus());
            std::ranges::transform(caseToAny, later.each[lane].caseToAny, caseToAny.begin(), std::plus());
        }
    }
};

} // namespace

/// One thread's search for the units in a unit's discs, and the smallest disc that holds each.
struct CentroidDiscs::Finder {
    explicit Finder(const CentroidDiscs& owner)
        : discs(owner), numbers(owner.m_units.size()), bins(numbers.size()), distances(numbers.size()) {}

    std::size_t find(std::size_t unit) {
        const std::size_t found = discs.m_grid.findNear(discs.m_units.centroids()[unit], numbers, distances);
        discs.m_bins.binsOf(std::span(distances).first(found), bins);
        return found;
    }

    const CentroidDiscs& discs;
    std::vector<std::uint32_t> numbers;
    std::vector<std::uint32_t> bins;
    std::vector<double> distances;
};

CentroidDiscs::CentroidDiscs(const UnitMap& units, std::span<const double> radii, const std::stop_token& stop)
    : m_units(units), m_bins(radii, relativeTolerance * units.bounds().largestCoordinate()),
      m_grid(units.centroids(), m_bins.reach()), m_all(unitsAround(stop)), m_allPairs(radii.size()) {
    for (std::size_t unit = 0; unit < units.size(); ++unit) {
        for (std::size_t k = 0; k < radii.size(); ++k)
            m_allPairs[k] += m_all[unit * radii.size() + k];
        m_entropies.push_back(static_cast<double>(unit + 1) * std::log(unit + 1));
    }
}

CentroidDiscs::Counts CentroidDiscs::unitsAround(const std::stop_token& stop) const {
    Counts all(m_units.size() * m_bins.size());
    const Parts parts(m_units.size(), 256);
    shareWork(parts.size(), [&](const NextPart& next) {
        Finder finder(*this);
        // Neighbours often share a ring, and each count would wait for the one before. They take turns
        // instead.
        std::vector<std::array<std::uint32_t, 4>> rings;
        while (const auto part = next()) {
            for (std::size_t unit = parts.begin(*part); unit < parts.end(*part); ++unit) {
                throwIfStopped(stop);
                rings.assign(m_bins.size() + 1, {});
                for (std::size_t i = 0, found = finder.find(unit); i < found; ++i)
                    ++rings[finder.bins[i]][i % 4];
                std::uint32_t inside = 0;
                for (std::size_t k = 0; k < m_bins.size(); ++k)
                    all[unit * m_bins.size() + k] = inside =
                        std::accumulate(rings[k].begin(), rings[k].end(), inside);
            }
        }
    });
    return all;
}

CentroidDiscs::Counts CentroidDiscs::positivesAround(std::span<const Label> labels,
                                                     const std::stop_token& stop) const {
    const std::size_t radii = m_bins.size();
    Counts counts(labels.size() * radii);
    Finder finder(*this);
    for (std::size_t unit = 0; unit < labels.size(); ++unit) {
        if (labels[unit] == 0)
            continue;
        throwIfStopped(stop);
        for (std::size_t i = 0, found = finder.find(unit); i < found; ++i)
            if (finder.bins[i] < radii)
                ++counts[finder.numbers[i] * radii + finder.bins[i]];
    }
    for (auto row = counts.begin(); row != counts.end(); row += m_bins.size())
        std::partial_sum(row, row + m_bins.size(), row);
    return counts;
}

CentroidDiscs::Tally CentroidDiscs::emptyTally() const {
    return {{}, {}, std::vector<double>(m_bins.size()), std::vector<double>(m_bins.size())};
}

inline void CentroidDiscs::addZone(Tally& tally, std::uint32_t unit, std::size_t radius, bool isPositive,
                                   std::size_t inside, std::size_t positives) const {
    const std::size_t units = m_entropies.size() - 1;
    const std::size_t size = m_all[std::size_t{unit} * m_bins.size() + radius];
    tally.caseToCase[radius] += static_cast<double>(static_cast<std::uint32_t>(inside * isPositive));
    tally.caseToAny[radius] += static_cast<double>(static_cast<std::uint32_t>(size * isPositive));
    const auto fit = [this](std::size_t some, std::size_t of) {
        return m_entropies[some] + m_entropies[of - some] - m_entropies[of];
    };
    // The rate is tested second: it is high half the time, which no processor can predict.
    const double ratio = fit(inside, size) + fit(positives - inside, units - size) - fit(positives, units);
    if (ratio > tally.cluster.logLikelihoodRatio && inside * units > positives * size)
        tally.cluster = {ratio, unit, radius, size, inside};
    if (ratio > tally.lowCluster.logLikelihoodRatio && inside * units < positives * size)
        tally.lowCluster = {ratio, unit, radius, size, inside};
}

CentroidDiscs::Tally CentroidDiscs::tally(std::span<const Label> labels, const std::stop_token& stop) const {
    const Counts counts = positivesAround(labels, stop);
    const auto positives = static_cast<std::size_t>(std::ranges::count(labels, 1));
    Tally tally = emptyTally();
    for (std::uint32_t unit = 0; unit < labels.size(); ++unit)
        for (std::size_t k = 0; k < m_bins.size(); ++k)
            addZone(tally, unit, k, labels[unit] != 0, counts[std::size_t{unit} * m_bins.size() + k],
                    positives);
    return tally;
}

std::vector<CentroidDiscs::Tally> CentroidDiscs::tally(std::span<const LaneMask> masks,
                                                       std::size_t labellings, std::size_t positives,
                                                       const std::stop_token& stop) const {
    std::vector<LaneCounts> ones(masks.size());
    for (std::size_t unit = 0; unit < masks.size(); ++unit)
        for (std::size_t lane = 0; lane < labellings; ++lane)
            ones[unit][lane] = (masks[unit] >> lane) & 1U;
    const Parts parts(masks.size(), 256);
    OrderedTotal<LaneTallies> all;
    shareWork(parts.size(), [&](const NextPart& next) {
        Finder finder(*this);
        std::vector<LaneCounts> rings(m_bins.size() + 1);
        while (const auto part = next()) {
            LaneTallies tallies{std::vector(labellings, emptyTally())};
            for (auto unit = static_cast<std::uint32_t>(parts.begin(*part)); unit < parts.end(*part);
                 ++unit) {
                throwIfStopped(stop);
                std::ranges::fill(rings, LaneCounts());
                for (std::size_t i = 0, found = finder.find(unit); i < found; ++i)
                    rings[finder.bins[i]] = rings[finder.bins[i]] + ones[finder.numbers[i]];
                LaneCounts inside{};
                for (std::size_t k = 0; k < m_bins.size(); ++k) {
                    inside = inside + rings[k];
                    for (std::size_t lane = 0; lane < labellings; ++lane)
                        addZone(tallies.each[lane], unit, k, ones[unit][lane] != 0, inside[lane], positives);
                }
            }
            all.add(*part, std::move(tallies));
        }
    });
    return all.total().each;
}

void CentroidDiscs::ripleyD(const Tally& tally, std::size_t positives, std::span<double> values) const {
    const auto cases = static_cast<double>(positives);
    const double controls = static_cast<double>(m_units.size()) - cases;
    const auto& [cluster, lowCluster, caseToCase, caseToAny] = tally;
    for (std::size_t k = 0; k < values.size(); ++k) {
        const double controlToControl = m_allPairs[k] - 2 * caseToAny[k] + caseToCase[k];
        values[k] = m_units.area() * ((caseToCase[k] - cases) / (cases * (cases - 1)) -
                                      (controlToControl - controls) / (controls * (controls - 1)));
    }
}

} // namespace sympatry
