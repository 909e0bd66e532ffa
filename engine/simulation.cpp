#include "engine/simulation.h"

#include <algorithm>
#include <bit>
#include <unordered_map>

namespace sympatry {

void Batch::pack() {
    std::unordered_map<std::uint64_t, std::uint16_t> codeOf;
    std::vector<double> distinct;
    std::vector<std::uint16_t> codes;
    codes.reserve(m_values.size());
    const std::size_t most = std::min<std::size_t>(m_values.size() / 2, 65'536);
    for (const double value : m_values) {
        const auto [entry, isNew] = codeOf.try_emplace(std::bit_cast<std::uint64_t>(value),
                                                       static_cast<std::uint16_t>(distinct.size()));
        if (isNew)
            distinct.push_back(value);
        if (distinct.size() > most)
            return;
        codes.push_back(entry->second);
    }
    m_values = std::move(distinct);
    m_codes = std::move(codes);
}

void Replicates::append(std::shared_ptr<const Batch> batch) {
    for (std::size_t i = 0; i < batch->size(); ++i)
        m_rows.push_back({batch.get(), i});
    m_width = batch->width();
    m_batches.push_back(std::move(batch));
}

std::vector<double> Replicates::row(std::size_t replicate) const {
    std::vector<double> values(m_width);
    for (std::size_t index = 0; index < m_width; ++index)
        values[index] = at(replicate, index);
    return values;
}

std::vector<double> Replicates::column(std::size_t index) const {
    std::vector<double> values;
    values.reserve(size());
    for (std::size_t replicate = 0; replicate < size(); ++replicate)
        values.push_back(at(replicate, index));
    return values;
}

Replicates Replicates::slice(std::size_t first, std::size_t count) const {
    Replicates part = *this;
    part.m_firstValue += first;
    part.m_width = count;
    return part;
}

Replicates simulateAll(const Simulation& simulation, std::uint64_t seed, std::size_t count,
                       const std::stop_token& stop) {
    simulation.storeTerms(stop);
    Replicates replicates;
    while (replicates.size() < count) {
        const std::size_t size = std::min(simulation.widestBatch(), count - replicates.size());
        auto batch = std::make_shared<Batch>(seed, replicates.size(), size, simulation.width());
        simulation.simulate(*batch, stop);
        replicates.append(std::move(batch));
    }
    return replicates;
}

} // namespace sympatry
