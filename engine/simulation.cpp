#include "engine/simulation.h"

#include <algorithm>

namespace sympatry {

void Replicates::append(std::shared_ptr<const Batch> batch) {
    for (std::size_t i = 0; i < batch->size(); ++i)
        m_rows.push_back(batch->row(i));
    m_batches.push_back(std::move(batch));
}

std::vector<double> Replicates::column(std::size_t index) const {
    std::vector<double> values;
    values.reserve(size());
    for (const auto& row : m_rows)
        values.push_back(row[index]);
    return values;
}

Replicates Replicates::slice(std::size_t first, std::size_t count) const {
    Replicates part = *this;
    for (auto& row : part.m_rows)
        row = row.subspan(first, count);
    return part;
}

Replicates simulateAll(const Simulation& simulation, std::uint64_t seed, std::size_t count,
                       const std::stop_token& stop) {
    simulation.storeTerms(stop);
    Replicates replicates;
    while (replicates.size() < count) {
        const std::size_t size = std::min(simulation.batchSize(), count - replicates.size());
        auto batch = std::make_shared<Batch>(seed, replicates.size(), size, simulation.width());
        simulation.simulate(*batch, stop);
        replicates.append(std::move(batch));
    }
    return replicates;
}

} // namespace sympatry
