#include "engine/statistics/groups/mrpp_series.h"

namespace sympatry {

void MrppSeries::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t column = 0; column < m_tests.size(); ++column) {
        const MrppSimulation& test = *m_tests[column];
        const std::size_t left = test.replicates() - std::min(test.replicates(), batch.first());
        Batch own(batch.seed(), batch.first(), std::min(batch.size(), left), test.width());
        test.simulate(own, stop);
        for (std::size_t i = 0; i < batch.size(); ++i)
            batch.row(i)[column] =
                i < own.size() ? own.row(i).front() : std::numeric_limits<double>::quiet_NaN();
    }
}

std::size_t MrppSeries::replicates() const {
    return std::ranges::max(m_tests, {}, &MrppSimulation::replicates)->replicates();
}

} // namespace sympatry
