#pragma once

#include "engine/inference/value.h"
#include "engine/nulls/block_shuffle.h"
#include "engine/simulation.h"
#include "engine/statistics/groups/site_distances.h"

namespace sympatry {

/// The multi-response permutation procedure. A replicate holds δ, then each group's mean distance ξ.
///
/// δ = Σ (n_i / N) ξ_i, with ξ_i the mean distance between two members of group i, and A = 1 − δ / E[δ]
/// (Merton et al. 2008). A small δ comes from a difference in spread as well as from one in place.
class MrppSimulation : public Simulation {
public:
    /// Every group needs two individuals. If there are no more distinct labellings than `simulations`, the
    /// replicates are those labellings. Throws InputError when no label can move.
    MrppSimulation(const SiteSample& sample, std::size_t simulations, const std::stop_token& stop = {},
                   std::size_t budget = SiteDistances::defaultBudget);

    std::size_t width() const override { return m_sizes.size() + 1; }
    std::size_t batchSize() const override { return lanes; }
    void simulate(Batch& batch, const std::stop_token& stop) const override;

    bool isExact() const { return m_labellings.has_value(); }
    /// How many to run.
    std::size_t replicates() const { return m_labellings.value_or(m_simulations); }
    const std::vector<std::size_t>& sizes() const { return m_sizes; }
    double delta() const { return m_observed.front(); }
    std::span<const double> xi() const { return std::span(m_observed).subspan(1); }
    /// Exact, also within blocks.
    double expectedDelta() const { return m_expected; }
    /// The chance-corrected agreement within groups.
    Value agreement() const {
        return m_expected > 0 ? Value(1 - delta() / m_expected) : Undefined::NoVariance;
    }
    /// The lower tail, from the δ of the first replicates.
    Value p(std::span<const double> deltas) const;

private:
    static constexpr std::size_t lanes = 64;

    std::vector<Label> labelsOf(const Batch& batch, std::size_t lane) const;
    void observe(const SiteSample& sample, const std::stop_token& stop);
    void sumByIndividual(Batch& batch, std::size_t first, std::size_t count,
                         const std::stop_token& stop) const;
    void sumBySite(Batch& batch, std::size_t first, std::size_t count, const std::stop_token& stop) const;
    /// From each group's sum of distances.
    void finish(std::span<double> row) const;

    SiteDistances m_sites;
    std::vector<std::size_t> m_sizes;
    BlockShuffle m_shuffle;
    std::size_t m_simulations;
    std::optional<std::size_t> m_labellings;
    std::vector<double> m_observed;
    double m_expected = 0;
};

} // namespace sympatry
