#pragma once

#include "engine/geometry/cell_grid.h"
#include "engine/geometry/unit_map.h"
#include "engine/statistics/curves/distance_bins.h"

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
class CentroidDiscs {
public:
    /// For each unit, a count at each radius; the unit itself is included.
    using Counts = std::vector<std::uint32_t>;

    /// The units must outlive this object.
    CentroidDiscs(const UnitMap& units, std::span<const double> radii, const std::stop_token& stop);

    const DistanceBins& bins() const { return m_bins; }
    Counts positivesAround(std::span<const Label> labels, const std::stop_token& stop) const;
    /// By the Bernoulli likelihood ratio, among zones with a higher rate than outside.
    ScanCluster scan(const Counts& positives, std::size_t total) const;
    /// K of the positives less K of the others, without edge correction.
    void ripleyD(const Counts& positives, std::span<const Label> labels, std::span<double> values) const;

private:
    const UnitMap& m_units;
    DistanceBins m_bins;
    CellGrid m_grid;
    Counts m_all;
    std::vector<double> m_allPairs;
    /// x·log x for each count.
    std::vector<double> m_entropies{0};
};

} // namespace sympatry
