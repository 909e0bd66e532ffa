#pragma once

#include "engine/functions/distance_bins.h"
#include "engine/geometry/cell_grid.h"
#include "engine/statistics/lane_sums.h"
#include "engine/units/unit_map.h"

#include <stop_token>

namespace sympatry {

/// The zone whose positives are least likely to be chance.
struct ScanCluster {
    double logLikelihoodRatio = 0;
    std::uint32_t centre = 0;
    std::size_t radius = 0;
    std::size_t units = 0;
    std::size_t positives = 0;
};

/// Counts centroids in discs around every centroid, which gives both the scan statistic and Ripley's D.
///
/// The scan statistic is the largest Bernoulli log-likelihood ratio of a disc whose rate is above that
/// outside (Kulldorff 1997). D is the K of the positive centroids less that of the others (Diggle and
/// Chetwynd 1991).
class CentroidDiscs {
public:
    /// What the discs show of one labelling.
    struct Tally {
        /// By the Bernoulli likelihood ratio, among zones with a higher rate than outside.
        ScanCluster cluster;
        /// The same for a lower rate.
        ScanCluster lowCluster;
        /// At each radius, the positives and the units in the positives' discs.
        std::vector<double> caseToCase;
        std::vector<double> caseToAny;
    };

    /// The units must outlive this object.
    CentroidDiscs(const UnitMap& units, std::span<const double> radii, const std::stop_token& stop);

    const DistanceBins& bins() const { return m_bins; }
    Tally tally(std::span<const Label> labels, const std::stop_token& stop) const;
    /// For labellings that each have `positives` units, of no more than 65,535 in all.
    std::vector<Tally> tally(std::span<const LaneMask> masks, std::size_t labellings, std::size_t positives,
                             const std::stop_token& stop) const;
    /// K of the positives less K of the others, without edge correction.
    void ripleyD(const Tally& tally, std::size_t positives, std::span<double> values) const;

private:
    /// For each unit, a count at each radius; the unit itself is included.
    using Counts = std::vector<std::uint32_t>;

    struct Finder;

    Counts positivesAround(std::span<const Label> labels, const std::stop_token& stop) const;
    Counts unitsAround(const std::stop_token& stop) const;
    Tally emptyTally() const;
    void addZone(Tally& tally, std::uint32_t unit, std::size_t radius, bool isPositive, std::size_t inside,
                 std::size_t positives) const;

    const UnitMap& m_units;
    DistanceBins m_bins;
    CellGrid m_grid;
    Counts m_all;
    std::vector<double> m_allPairs;
    /// x·log x for each count.
    std::vector<double> m_entropies{0};
};

} // namespace sympatry
