#pragma once

#include "engine/statistics/curves/lane_curves.h"
#include "engine/statistics/curves/simulated_curve.h"

namespace sympatry {

/// A function of where its classes lie.
class CurveSimulation : public SimulatedCurve {
public:
    /// The pattern and the window must outlive the simulation.
    CurveSimulation(const Pattern& pattern, const Window& window, CurveRequest request, const NullModel& null,
                    const std::stop_token& stop = {});

    std::size_t batchSize() const override;
    std::size_t widestBatch() const override { return m_lanes.empty() ? batchSize() : m_lanes.widestBatch(); }
    void simulate(Batch& batch, const std::stop_token& stop) const override;
    bool canStoreTerms() const override { return !m_lanes.empty(); }
    void storeTerms(const std::stop_token& stop) const override { m_lanes.storeTerms(stop); }

    const CurveRequest& request() const override { return m_request; }
    std::span<const double> observed() const override { return m_observed; }
    std::size_t targetCount() const override { return m_null.observed(m_request.classes).to.size(); }
    std::vector<ClassParameters> parameters() const override { return m_null.parameters(); }
    std::vector<double> denominators() const override {
        return denominatorsOf(m_null.observed(m_request.classes));
    }
    std::vector<double> denominatorsIn(std::uint64_t seed, std::size_t replicate) const override;
    const Sampler& null() const { return m_null; }

private:
    std::vector<double> denominatorsOf(const Sample& sample) const;

    const Window& m_window;
    CurveRequest m_request;
    Sampler m_null;
    std::unique_ptr<CurveFunction> m_function;
    std::vector<double> m_observed;
    /// Empty when replicates are evaluated one by one.
    LaneCurves m_lanes;
};

} // namespace sympatry
