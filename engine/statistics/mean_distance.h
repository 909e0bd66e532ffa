#pragma once

#include "engine/nulls/sampler.h"
#include "engine/simulation.h"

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
    const Sampler& null() const { return m_null; }

private:
    double meanOf(const Sample& sample, const std::stop_token& stop) const;

    ClassPair m_classes;
    Sampler m_null;
    double m_observed;
    double m_poissonMean;
};

} // namespace sympatry
