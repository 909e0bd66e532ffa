#pragma once

#include "engine/inference/value.h"

#include <cstddef>
#include <span>
#include <vector>

namespace sympatry {

enum class Tail { Lower, Upper, TwoSided };

/// Counts the simulations that are at least as extreme as an observed value. Ties are extreme, and values
/// that differ only by rounding are ties.
class TailCount {
public:
    /// `scale` is the size of the numbers that were summed, where the value itself may cancel to zero.
    explicit TailCount(double observed, double scale = 0);

    void add(double simulated) {
        ++m_total;
        m_atMost += simulated <= m_high ? 1 : 0;
        m_atLeast += simulated >= m_low ? 1 : 0;
    }

    Value p(Tail tail) const;

private:
    double m_low;
    double m_high;
    std::size_t m_total = 0;
    std::size_t m_atMost = 0;
    std::size_t m_atLeast = 0;
};

Value monteCarloP(double observed, std::span<const double> simulated, Tail tail);

double twoSidedNormalP(double z);
/// A smaller p would soon be rounded to 0.
constexpr double smallestP = 1e-300;
double normalP(double z, Tail tail);
double chiSquareP(double statistic, std::size_t degreesOfFreedom);

/// Benjamini–Hochberg adjusted p. Undefined entries are not counted as tests.
std::vector<Value> benjaminiHochberg(std::span<const Value> p);
std::vector<Value> bonferroni(std::span<const Value> p);
std::vector<Value> holm(std::span<const Value> p);

} // namespace sympatry
