#include "engine/statistics/curves/plot_comparison.h"

#include "engine/errors.h"
#include "engine/random.h"

namespace sympatry {

PlotComparison::PlotComparison(std::vector<const SimulatedCurve*> plots, const std::vector<Label>& groups,
                               std::size_t groupCount, std::size_t simulations)
    : m_plots(std::move(plots)), m_groupCount(groupCount), m_shuffle(groups, {groups.size()}, groupCount),
      m_replicates(simulations) {
    CurvePool all(m_plots.front()->request());
    for (const SimulatedCurve* plot : m_plots)
        all.add(plot->observed(), m_denominators.emplace_back(plot->denominators()));
    m_all = all.values();
    m_observed = differencesUnder(groups);
    if (const auto count = m_shuffle.countUpTo(simulations + 1)) {
        m_replicates = *count - 1;
        m_realNumber = 0;
        while (m_shuffle.labelling(*m_realNumber) != groups)
            ++*m_realNumber;
    }
}

std::vector<double> PlotComparison::differencesUnder(std::span<const Label> groups) const {
    std::vector<CurvePool> pools(m_groupCount, CurvePool(m_plots.front()->request()));
    for (std::size_t plot = 0; plot < m_plots.size(); ++plot)
        pools[groups[plot]].add(m_plots[plot]->observed(), m_denominators[plot]);
    std::vector<double> joined;
    for (const CurvePool& pool : pools)
        std::ranges::transform(pool.values(), m_all, std::back_inserter(joined), std::minus());
    return joined;
}

void PlotComparison::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t i = 0; i < batch.size(); ++i) {
        throwIfStopped(stop);
        const std::size_t replicate = batch.first() + i;
        Random random(batch.seed(), replicate);
        std::ranges::copy(
            differencesUnder(m_realNumber
                                 ? m_shuffle.labelling(replicate + (replicate >= *m_realNumber ? 1 : 0))
                                 : m_shuffle.draw(random)),
            batch.row(i).begin());
    }
}

} // namespace sympatry
