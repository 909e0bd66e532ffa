#pragma once

#include "model/run/result.h"

namespace sympatry {

/// Work that comes in classes or pairs. The runner takes each for a replicate without values, so results
/// appear as they come, and a stop keeps those that are done.
template <class Item>
class ItemWork : public Simulation {
public:
    /// Makes one item for each place in the span, of which the first has this number.
    using Make = std::function<void(std::size_t first, std::span<Item>, const std::stop_token&)>;

    ItemWork(std::size_t count, std::size_t together, Make make)
        : m_together(together), m_make(std::move(make)), m_items(count) {}

    std::size_t width() const override { return 0; }
    std::size_t batchSize() const override { return m_together; }
    void simulate(Batch& batch, const std::stop_token& stop) const override {
        m_make(batch.first(), std::span(m_items).subspan(batch.first(), batch.size()), stop);
    }

    std::size_t size() const { return m_items.size(); }
    std::vector<Item> done(const Progress& progress) const {
        return {m_items.begin(), m_items.begin() + static_cast<std::ptrdiff_t>(progress.done())};
    }

private:
    std::size_t m_together;
    Make m_make;
    /// Each is written by one thread, before the runner counts it as done.
    mutable std::vector<Item> m_items;
};

/// Runs a job to its end on this thread, and lets its replicates go.
inline std::shared_ptr<const Result> finishHere(const Job& job, const std::stop_token& stop) {
    const Prepared prepared = job(stop);
    const std::shared_ptr<Result> result =
        prepared.resultAt({prepared.replicates > 0 ? simulateAll(*prepared.simulation, prepared.settings.seed,
                                                                 prepared.replicates, stop)
                                                   : Replicates(),
                           prepared.replicates});
    result->progress = {.requested = prepared.replicates, .forgotten = prepared.replicates};
    return result;
}

} // namespace sympatry
