#include "engine/statistics/matrix/cell_strength.h"

#include "engine/inference/p_values.h"

#include <algorithm>
#include <cmath>

namespace sympatry {
namespace {

constexpr double deviationOfPoissonRoot = 0.5;

/// Anscombe's transform, under which a Poisson count has nearly the same variance at any mean.
double rootOf(double count) {
    return std::sqrt(count + 0.375);
}

} // namespace

std::vector<CellStrength> cellStrengths(std::span<const double> observed, std::size_t classes,
                                        const Replicates& replicates) {
    const std::size_t cells = classes * classes;
    std::vector<CellStrength> strengths(cells);
    if (replicates.empty())
        return strengths;

    // The moments include the observed table, so that it is treated like any other.
    std::vector<double> means(cells);
    std::vector<double> squares(cells);
    const auto add = [&](std::span<const double> table) {
        for (std::size_t cell = 0; cell < cells; ++cell) {
            const double root = rootOf(table[cell]);
            means[cell] += root;
            squares[cell] += root * root;
        }
    };
    add(observed);
    for (std::size_t i = 0; i < replicates.size(); ++i)
        add(replicates.row(i));
    const auto tables = static_cast<double>(replicates.size() + 1);
    std::vector<double> perDeviation(cells);
    for (std::size_t cell = 0; cell < cells; ++cell) {
        means[cell] /= tables;
        const double variance = std::max(squares[cell] / tables - means[cell] * means[cell], 0.0);
        perDeviation[cell] = 1 / std::max(std::sqrt(variance), deviationOfPoissonRoot);
    }

    const auto zIn = [&](std::span<const double> table, std::size_t cell) {
        const bool isDiagonal = cell % (classes + 1) == 0;
        return isDiagonal ? 0 : (rootOf(table[cell]) - means[cell]) * perDeviation[cell];
    };
    // Clumps that happen to overlap give far larger z than clumps that miss, so each side has its own
    // extreme.
    std::vector<double> highest(replicates.size());
    std::vector<double> lowest(replicates.size());
    for (std::size_t i = 0; i < replicates.size(); ++i) {
        const std::vector<double> table = replicates.row(i);
        for (std::size_t cell = 0; cell < cells; ++cell) {
            const double z = zIn(table, cell);
            highest[i] = std::max(highest[i], z);
            lowest[i] = std::min(lowest[i], z);
        }
    }
    for (std::size_t cell = 0; cell < cells; ++cell) {
        const double z = zIn(observed, cell);
        const Value oneSided =
            z > 0 ? monteCarloP(z, highest, Tail::Upper) : monteCarloP(z, lowest, Tail::Lower);
        strengths[cell] = {std::abs(z), std::min(1.0, 2 * *oneSided)};
    }
    return strengths;
}

} // namespace sympatry
