#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

namespace sympatry {

/// The stream of mt19937_64 (Nishimura 2000), made a whole state at a time in vector lanes. Shuffles spend
/// most of their time here.
class MersenneTwister {
public:
    using result_type = std::uint64_t; // NOLINT(readability-identifier-naming): the standard's name
    static constexpr std::size_t words = 312;

    explicit MersenneTwister(std::uint64_t seed);

    static constexpr std::uint64_t min() { return 0; }
    static constexpr std::uint64_t max() { return ~std::uint64_t{0}; }
    std::uint64_t operator()() {
        if (m_next == words)
            refill();
        return m_ready[m_next++];
    }

    /// The next words, without taking them: at least one.
    std::span<const std::uint64_t> peek() {
        if (m_next == words)
            refill();
        return std::span(m_ready).subspan(m_next);
    }
    /// At most as many as peek() shows.
    void skip(std::size_t count) { m_next += count; }

private:
    void refill();

    /// The last state, and room for the next one after it.
    std::array<std::uint64_t, 2 * words> m_states;
    std::array<std::uint64_t, words> m_ready;
    std::size_t m_next = words;
};

} // namespace sympatry
