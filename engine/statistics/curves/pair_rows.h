#pragma once

#include "engine/simulation.h"
#include "engine/statistics/curves/curve_request.h"

namespace sympatry {

/// One function of places for every ordered pair of some classes, a row of pairs at a time, so that only a
/// row's simulations are ever held. A pair gets the draws that it would get alone.
class PairRows {
public:
    struct Pair {
        CurveRequest request;
        std::optional<std::string> problem;
        std::size_t targets = 0;
        std::vector<double> observed = {};
        Replicates replicates = {};
    };

    /// The request's own classes are ignored. The pattern and the window must outlive this object.
    PairRows(const Pattern& pattern, const Window& window, const CurveRequest& request, NullModel null,
             std::vector<Label> classes, const std::stop_token& stop);

    const Sampler& null() const { return m_sampler; }
    /// Hands over each pair of a row, in order. Any number of threads may call it at once.
    void simulate(std::size_t row, std::uint64_t seed, std::size_t simulations, const std::stop_token& stop,
                  const std::function<void(const Pair&)>& take) const;

private:
    struct Column;

    Pair pairAt(std::size_t row, std::size_t column) const;
    std::vector<ClassPair> testablePairs() const;
    void evaluate(std::span<const Column> columns, std::uint64_t seed, std::size_t replicate,
                  const std::stop_token& stop) const;

    const Pattern& m_pattern;
    const Window& m_window;
    CurveRequest m_request;
    NullModel m_null;
    std::vector<Label> m_classes;
    Sampler m_sampler;
};

} // namespace sympatry
