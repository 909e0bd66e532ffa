#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <stop_token>
#include <vector>

namespace sympatry {

/// Consecutive replicates to simulate: one row of values each, zero at the start.
class Batch {
public:
    Batch(std::uint64_t seed, std::size_t first, std::size_t size, std::size_t width)
        : m_seed(seed), m_first(first), m_size(size), m_width(width), m_values(size * width) {}

    std::uint64_t seed() const { return m_seed; }
    std::size_t first() const { return m_first; }
    std::size_t size() const { return m_size; }
    std::span<double> row(std::size_t i) { return std::span(m_values).subspan(i * m_width, m_width); }
    std::span<const double> row(std::size_t i) const {
        return std::span(m_values).subspan(i * m_width, m_width);
    }

    /// Holds each distinct value once and the rest as short codes, if they are few enough. After that, only
    /// at() reads it.
    void pack();
    double at(std::size_t i, std::size_t index) const {
        const std::size_t place = i * m_width + index;
        return m_values[m_codes.empty() ? place : m_codes[place]];
    }
    std::size_t width() const { return m_width; }

private:
    std::uint64_t m_seed;
    std::size_t m_first;
    std::size_t m_size;
    std::size_t m_width;
    std::vector<double> m_values;
    std::vector<std::uint16_t> m_codes;
};

/// A statistic under a null model, with its geometry prepared. Any number of threads may simulate at once.
/// A replicate's values depend on the seed and its number alone.
class Simulation {
public:
    virtual ~Simulation() = default;

    /// Values in each replicate.
    virtual std::size_t width() const = 0;
    /// The number of replicates that it pays to simulate together.
    virtual std::size_t batchSize() const = 0;
    /// A multiple of that, up to which a batch gets cheaper for each replicate, but keeps a watcher waiting
    /// longer.
    virtual std::size_t widestBatch() const { return batchSize(); }
    virtual void simulate(Batch& batch, const std::stop_token& stop) const = 0;

    /// Whether its replicates are large and repeat a few values, so that a batch is worth packing.
    virtual bool repeatsValues() const { return false; }
    /// Whether storeTerms() has anything to do. Until it has run, a batch shares its work between threads.
    virtual bool canStoreTerms() const { return false; }
    /// Keeps what each batch would otherwise work out again. It changes no value, and pays only in a long
    /// run.
    virtual void storeTerms(const std::stop_token& /*stop*/) const {}
};

/// Replicates 0 … size − 1. Copies share the values.
class Replicates {
public:
    void append(std::shared_ptr<const Batch> batch);

    std::size_t size() const { return m_rows.size(); }
    bool empty() const { return m_rows.empty(); }
    std::size_t width() const { return m_width; }
    double at(std::size_t replicate, std::size_t index) const {
        return m_rows[replicate].batch->at(m_rows[replicate].number, m_firstValue + index);
    }
    std::vector<double> row(std::size_t replicate) const;
    std::vector<double> column(std::size_t index) const;
    /// Some neighbouring values of each replicate.
    Replicates slice(std::size_t first, std::size_t count) const;

private:
    struct Row {
        const Batch* batch;
        std::size_t number;
    };

    std::vector<std::shared_ptr<const Batch>> m_batches;
    std::vector<Row> m_rows;
    std::size_t m_firstValue = 0;
    std::size_t m_width = 0;
};

/// Runs `count` replicates on the calling thread.
Replicates simulateAll(const Simulation& simulation, std::uint64_t seed, std::size_t count,
                       const std::stop_token& stop = {});

} // namespace sympatry
