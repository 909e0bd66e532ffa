#pragma once

#include "engine/nulls/block_shuffle.h"
#include "engine/statistics/curves/pooled_curve.h"

namespace sympatry {

/// Whether groups of plots differ in a curve (Mrkvička et al. 2020). A replicate deals whole plots to the
/// groups, and holds each group's pooled curve less that of all the plots, one after another.
class PlotComparison : public Simulation {
public:
    /// The curves must outlive it. With no more assignments than `simulations` and the real one, it lists
    /// them all.
    PlotComparison(std::vector<const SimulatedCurve*> plots, const std::vector<Label>& groups,
                   std::size_t groupCount, std::size_t simulations);

    std::size_t width() const override { return m_observed.size(); }
    std::size_t batchSize() const override { return 64; }
    void simulate(Batch& batch, const std::stop_token& stop) const override;

    std::size_t replicates() const { return m_replicates; }
    bool isEnumerated() const { return m_realNumber.has_value(); }
    std::span<const double> observed() const { return m_observed; }
    std::span<const double> curveOfAll() const { return m_all; }

private:
    std::vector<double> differencesUnder(std::span<const Label> groups) const;

    std::vector<const SimulatedCurve*> m_plots;
    std::vector<std::vector<double>> m_denominators;
    std::size_t m_groupCount;
    BlockShuffle m_shuffle;
    std::size_t m_replicates;
    std::optional<std::size_t> m_realNumber;
    std::vector<double> m_all;
    std::vector<double> m_observed;
};

} // namespace sympatry
