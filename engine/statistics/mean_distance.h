#pragma once

#include "engine/nulls/sampler.h"
#include "engine/simulation.h"

#include <functional>

namespace sympatry {

/// The mean distance from each point of one class to the nearest point of the same or another class.
class MeanDistanceSimulation : public Simulation {
public:
    /// The pattern and the window must outlive the simulation.
    MeanDistanceSimulation(const Pattern& pattern, const Window& window, ClassPair classes,
                           const NullModel& null, const std::stop_token& stop = {});

    std::size_t width() const override { return 1; }
    std::size_t batchSize() const override { return 8; }
    void simulate(Batch& batch, const std::stop_token& stop) const override;

    double observed() const { return m_observed; }
    /// Clark and Evans's expectation for a Poisson pattern without edges, 1 / (2√λ) (Clark and Evans 1954).
    double poissonMean() const { return m_poissonMean; }
    std::size_t centres() const { return m_null.observed(m_classes).from.size(); }
    const Sampler& null() const { return m_null; }

private:
    double meanOf(const Sample& sample, const std::stop_token& stop) const;

    ClassPair m_classes;
    Sampler m_null;
    double m_observed;
    double m_poissonMean;
};

/// The mean over the points of several plots. A replicate holds it, and then each plot's own.
class PooledMeanDistance : public Simulation {
public:
    struct Part {
        std::unique_ptr<const MeanDistanceSimulation> mean;
        std::size_t plot;
    };

    explicit PooledMeanDistance(std::vector<Part> parts) : m_parts(std::move(parts)) {}

    std::size_t width() const override { return 1 + m_parts.size(); }
    std::size_t batchSize() const override { return 8; }
    void simulate(Batch& batch, const std::stop_token& stop) const override;

    const std::vector<Part>& parts() const { return m_parts; }
    double observed() const {
        return pooled([this](std::size_t part) { return m_parts[part].mean->observed(); });
    }
    double poissonMean() const {
        return pooled([this](std::size_t part) { return m_parts[part].mean->poissonMean(); });
    }

private:
    double pooled(const std::function<double(std::size_t part)>& meanOf) const;

    std::vector<Part> m_parts;
};

} // namespace sympatry
