#pragma once

#include "engine/statistics/groups/mrpp.h"

namespace sympatry {

/// Several tests run together. A replicate holds the δ of each; NaN once its labellings have all been listed.
class MrppSeries : public Simulation {
public:
    explicit MrppSeries(std::vector<std::shared_ptr<const MrppSimulation>> tests)
        : m_tests(std::move(tests)) {}

    std::size_t width() const override { return m_tests.size(); }
    std::size_t batchSize() const override { return m_tests.front()->batchSize(); }
    void simulate(Batch& batch, const std::stop_token& stop) const override;
    std::size_t replicates() const;

private:
    std::vector<std::shared_ptr<const MrppSimulation>> m_tests;
};

} // namespace sympatry
