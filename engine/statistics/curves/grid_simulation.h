#pragma once

#include "engine/statistics/curves/lane_curves.h"

namespace sympatry {

/// One function for every ordered pair of classes. Each replicate is drawn once and serves all the pairs
/// that the null model allows; it holds their curves one after another.
class GridSimulation : public Simulation {
public:
    static constexpr std::size_t mostClasses = 12;

    struct Entry {
        CurveRequest request;
        /// Set for a pair that has no curve, and takes no room in a replicate.
        std::optional<std::string> problem;
        std::size_t offset = 0;
        std::unique_ptr<CurveFunction> function;
        bool isInLanes = false;
    };

    /// The request's own classes are ignored. The pattern and the window must outlive the simulation.
    GridSimulation(const Pattern& pattern, const Window& window, const CurveRequest& request,
                   const NullModel& null, const std::stop_token& stop = {});

    std::size_t width() const override { return m_observed.size(); }
    std::size_t batchSize() const override { return m_lanes.empty() ? 2 : LaneSums::lanes; }
    std::size_t widestBatch() const override { return m_lanes.empty() ? batchSize() : m_lanes.widestBatch(); }
    void simulate(Batch& batch, const std::stop_token& stop) const override;
    bool canStoreTerms() const override { return !m_lanes.empty(); }
    void storeTerms(const std::stop_token& stop) const override { m_lanes.storeTerms(stop); }

    /// Row by row.
    const std::vector<Entry>& entries() const { return m_entries; }
    std::span<const double> observed() const { return m_observed; }
    const Sampler& null() const { return m_null; }

private:
    std::vector<Entry> m_entries;
    Sampler m_null;
    std::vector<double> m_observed;
    LaneCurves m_lanes;
};

} // namespace sympatry
