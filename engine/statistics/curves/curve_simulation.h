#pragma once

#include "engine/statistics/curves/lane_curves.h"

namespace sympatry {

/// A summary function of a pattern under a null model. A replicate holds its value at each distance.
class CurveSimulation : public Simulation {
public:
    /// The pattern and the window must outlive the simulation.
    CurveSimulation(const Pattern& pattern, const Window& window, CurveRequest request, const NullModel& null,
                    const std::stop_token& stop = {});

    std::size_t width() const override { return m_observed.size(); }
    std::size_t batchSize() const override;
    void simulate(Batch& batch, const std::stop_token& stop) const override;
    bool canStoreTerms() const override { return !m_lanes.empty(); }
    void storeTerms(const std::stop_token& stop) const override { m_lanes.storeTerms(stop); }

    /// With its defaults filled in.
    const CurveRequest& request() const { return m_request; }
    std::span<const double> observed() const { return m_observed; }
    const Sampler& null() const { return m_null; }

private:
    CurveRequest m_request;
    Sampler m_null;
    std::unique_ptr<CurveFunction> m_function;
    std::vector<double> m_observed;
    /// Empty when replicates are evaluated one by one.
    LaneCurves m_lanes;
};

} // namespace sympatry
