#pragma once

#include "engine/inference/deviation_test.h"
#include "engine/nulls/label_shuffle.h"
#include "engine/simulation.h"
#include "engine/statistics/areas/area_proportion.h"
#include "engine/statistics/areas/centroid_discs.h"
#include "engine/statistics/areas/contiguity.h"

namespace sympatry {

/// What the tests of any labelling of some units have in common.
struct ArealGeometry {
    static constexpr std::size_t mostRadii = 100;

    /// Without radii, the default ones. With a seed, the PAPF's discs are on a random point of each unit.
    ArealGeometry(std::shared_ptr<const UnitMap> map, const std::vector<double>& wantedRadii,
                  std::optional<std::uint64_t> centreSeed, const std::stop_token& stop);

    std::shared_ptr<const UnitMap> units;
    std::vector<double> radii;
    AreaProportion proportion;
    Contiguity contiguity;
    CentroidDiscs discs;
};

struct SingleTest {
    Value statistic;
    Value z;
    Value normalP;
    Value monteCarloP;
};

/// An upper tail stands for clustering throughout.
struct ArealSummary {
    /// Tests that take centroids for points scattered anywhere. They reject far too often.
    struct AgainstCsr {
        DeviationTest ripleyK;
        SingleTest clarkEvans;
    };

    DeviationTest papf;
    DeviationTest ripleyD;
    SingleTest moran;
    SingleTest generalG;
    /// Always for clustering.
    SingleTest scan;
    /// For a disc with too few positives.
    SingleTest lowScan;
    std::optional<AgainstCsr> againstCsr;
};

/// The PAPF and its rivals, when the positives are dealt at random among the units that are not restricted.
/// A replicate holds M and D at each radius, Moran's I, General G, the scan statistic, perhaps K under
/// CSR, and the scan statistic for low rates.
class ArealSimulation : public Simulation {
public:
    enum class CsrTests { No, Yes };

    ArealSimulation(std::shared_ptr<const ArealGeometry> geometry, std::vector<Label> labels,
                    const PointMask& restricted, CsrTests csr, const std::stop_token& stop = {});

    std::size_t width() const override { return m_observed.size(); }
    std::size_t batchSize() const override { return canStoreTerms() ? LaneSums::lanes : 1; }
    void simulate(Batch& batch, const std::stop_token& stop) const override;
    bool canStoreTerms() const override { return m_geometry->proportion.usesLanes(); }
    void storeTerms(const std::stop_token& stop) const override;

    const ArealGeometry& geometry() const { return *m_geometry; }
    const std::vector<Label>& labels() const { return m_labels; }
    const LabelShuffle& shuffle() const { return m_shuffle; }
    std::size_t positives() const { return m_positives; }
    std::span<const double> observedPapf() const { return std::span(m_observed).first(radii()); }
    std::span<const double> observedD() const { return std::span(m_observed).subspan(radii(), radii()); }
    /// M_i at each radius, for each positive unit in turn.
    const std::vector<double>& ownValues() const { return m_ownValues; }
    const ScanCluster& cluster() const { return m_cluster; }
    const ScanCluster& lowCluster() const { return m_lowCluster; }
    std::vector<Point> positiveCentroids() const;
    /// With the CSR tests: that of the positive centroids, as if they could lie anywhere in so large an area.
    SingleTest clarkEvans(double area, Tail tail) const;
    ArealSummary summarise(const Replicates& replicates, Tail tail, double alpha) const;

private:
    std::size_t radii() const { return m_geometry->radii.size(); }
    /// Writes all that follows M, up to the scan statistic.
    void addRivals(std::span<const Label> labels, const CentroidDiscs::Tally& tally,
                   std::span<double> row) const;
    void evaluateInLanes(std::span<const std::vector<Label>> labellings,
                         std::span<const std::span<double>> rows, const std::stop_token& stop) const;
    void plainK(std::span<const Point> points, std::span<double> values, const std::stop_token& stop) const;

    std::shared_ptr<const ArealGeometry> m_geometry;
    std::vector<Label> m_labels;
    std::size_t m_positives;
    LabelShuffle m_shuffle;
    bool m_isRestricted;
    CsrTests m_csr;
    std::vector<double> m_observed;
    std::vector<double> m_ownValues;
    ScanCluster m_cluster;
    ScanCluster m_lowCluster;
    double m_meanNearest = 0;
};

} // namespace sympatry
