#pragma once

#include "engine/statistics/curves/simulated_curve.h"

namespace sympatry {

/// The sum of some curves' numerators over the sum of their denominators. L is pooled as K.
class CurvePool {
public:
    explicit CurvePool(const CurveRequest& request)
        : m_request(request), m_sums(request.distances.size()), m_denominators(m_sums) {}

    void add(std::span<const double> values, std::span<const double> denominators);
    std::vector<double> values() const;
    const std::vector<double>& denominators() const { return m_denominators; }

private:
    const CurveRequest& m_request;
    std::vector<double> m_sums;
    std::vector<double> m_denominators;
};

/// One function over several plots, each under its own draws of the null model.
class PooledCurve final : public SimulatedCurve {
public:
    struct Part {
        std::unique_ptr<const SimulatedCurve> curve;
        std::size_t plot;
    };

    /// Whether a replicate also holds each plot's curve, after the pooled one.
    enum class Parts { Dropped, Kept };

    /// They must have the same distances.
    PooledCurve(std::vector<Part> parts, Parts kept);

    std::size_t width() const override {
        return m_observed.size() * (1 + (keepsParts() ? m_parts.size() : 0));
    }
    std::size_t batchSize() const override;
    void simulate(Batch& batch, const std::stop_token& stop) const override;
    const CurveRequest& request() const override { return m_parts.front().curve->request(); }
    std::span<const double> observed() const override { return m_observed; }
    std::size_t targetCount() const override;
    std::vector<double> denominators() const override { return observedPool().denominators(); }

    const std::vector<Part>& parts() const { return m_parts; }
    bool keepsParts() const { return m_kept == Parts::Kept; }

private:
    CurvePool observedPool() const;

    std::vector<Part> m_parts;
    Parts m_kept;
    std::vector<double> m_observed;
};

} // namespace sympatry
