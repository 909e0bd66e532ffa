#pragma once

#include "engine/inference/envelope.h"
#include "engine/nulls/block_shuffle.h"
#include "engine/statistics/curves/simulated_curve.h"

namespace sympatry {

/// Whether groups of plots differ in a curve, by Hahn's (2012) studentised statistic with a maximum in place
/// of its integral. Each plot counts equally. A replicate deals whole plots to the groups, and holds each
/// group's difference from the mean of the groups over its standard error, one group after another.
class PlotComparison : public Simulation {
public:
    /// Each group needs two plots. With no more assignments than `simulations` and the real one, it lists
    /// them all.
    PlotComparison(const std::vector<const SimulatedCurve*>& plots, const std::vector<Label>& groups,
                   std::size_t groupCount, std::size_t simulations);

    std::size_t width() const override { return m_observed.values.size(); }
    std::size_t batchSize() const override { return 64; }
    void simulate(Batch& batch, const std::stop_token& stop) const override;

    std::size_t replicates() const { return m_replicates; }
    bool isEnumerated() const { return m_realNumber.has_value(); }
    /// The places among the distances at which every plot has a value. The test uses no others.
    const std::vector<std::size_t>& testedDistances() const { return m_tested; }
    /// Whether any two plots differ at a distance that is tested.
    bool plotsVary() const { return m_plotsVary; }
    /// The smallest p of all assignments. Those that only swap groups of one size are equally extreme.
    double leastP() const { return m_leastP; }
    /// The largest studentised difference, over groups and distances.
    double statistic() const;
    /// The group's mean less the mean of the groups, in K/r for K and L, in g√r for g, and otherwise in the
    /// function itself.
    Curve differenceOf(std::size_t group) const;
    /// One for each group's difference. They share one p, and some difference leaves its envelope exactly
    /// when that p is at most `alpha`.
    std::vector<Envelope> envelopes(const Replicates& shuffles, double alpha) const;

private:
    struct Differences {
        /// Each group's at every distance, over its standard error. NaN where a distance is not tested.
        std::vector<double> values;
        /// One for each group.
        std::vector<double> errors;
    };

    Differences differencesUnder(std::span<const Label> groups) const;

    std::vector<double> m_distances;
    /// Each plot's curve, on the scale on which it is compared.
    std::vector<std::vector<double>> m_curves;
    std::vector<std::size_t> m_tested;
    bool m_plotsVary = false;
    /// It keeps the statistic finite where the plots of every group are identical.
    double m_leastError;
    double m_leastP;
    std::size_t m_groupCount;
    BlockShuffle m_shuffle;
    std::size_t m_replicates;
    std::optional<std::size_t> m_realNumber;
    Differences m_observed;
};

} // namespace sympatry
