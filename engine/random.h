#pragma once

#include "engine/mersenne_twister.h"

#include <boost/random/uniform_01.hpp>
#include <boost/random/uniform_int_distribution.hpp>

#include <cstdint>
#include <span>
#include <utility>

namespace sympatry {

using Seed = std::uint64_t;

/// So that each plot draws on its own.
inline Seed seedOfPlot(Seed seed, std::size_t plot) {
    return seed + (plot + 1) * 0x9e3779b97f4a7c15U;
}

/// The random stream of one replicate. Boost's distributions give the same draws on every platform.
class Random {
public:
    /// Parts that no class's number can reach, so that data and their analysis never share a stream.
    static constexpr std::uint16_t generatorPart = 65535;
    static constexpr std::uint16_t falseAlarmPart = 65534;
    static constexpr std::uint16_t unroundingPart = 65533;

    /// A replicate may have several independent parts.
    Random(Seed seed, std::uint64_t replicate, std::uint16_t part = 0)
        : m_generator(scramble(scramble(seed) + replicate + (std::uint64_t{part} << 48U))) {}

    /// Uniform on [0, 1).
    double uniform() { return boost::random::uniform_01<double>()(m_generator); }

    /// Uniform on 0 … count − 1.
    std::size_t below(std::size_t count) {
        return boost::random::uniform_int_distribution<std::uint64_t>(0, count - 1)(m_generator);
    }

    template <class Distribution>
    auto draw(Distribution&& distribution) {
        return distribution(m_generator);
    }

    template <class T>
    void shuffle(std::span<T> values) {
        std::array<std::uint32_t, MersenneTwister::words> room;
        for (std::size_t left = values.size(); left > 1;)
            for (const std::uint32_t place : placesBelow(static_cast<std::uint32_t>(left), room))
                std::swap(values[--left], values[place]);
    }

private:
    /// Draws below `left`, below one less, and so on, as far as suits the generator.
    std::span<const std::uint32_t> placesBelow(std::uint32_t left,
                                               std::span<std::uint32_t, MersenneTwister::words> room);

    // Lemire's method: a multiplication takes the place of below()'s two divisions.
    std::uint32_t belowSmall(std::uint32_t count) {
        const std::uint64_t range = count;
        std::uint64_t bits = m_generator();
        while (bits * range < range && bits * range < (0 - range) % range)
            bits = m_generator();
        return static_cast<std::uint32_t>(((bits >> 32U) * range + (((bits & 0xffffffffU) * range) >> 32U)) >>
                                          32U);
    }

    // SplitMix64's output function: neighbouring seeds must not give related streams.
    static std::uint64_t scramble(std::uint64_t value) {
        value += 0x9e3779b97f4a7c15U;
        value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
        value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
        return value ^ (value >> 31U);
    }

    MersenneTwister m_generator;
};

} // namespace sympatry
