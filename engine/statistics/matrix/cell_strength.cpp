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

    const auto sizeIn = [&](std::span<const double> table, std::size_t cell) {
        const bool isDiagonal = cell % (classes + 1) == 0;
        return isDiagonal ? 0 : std::abs(rootOf(table[cell]) - means[cell]) * perDeviation[cell];
    };
    std::vector<double> largest(replicates.size());
    for (std::size_t i = 0; i < replicates.size(); ++i) {
        const std::vector<double> table = replicates.row(i);
        for (std::size_t cell = 0; cell < cells; ++cell)
            largest[i] = std::max(largest[i], sizeIn(table, cell));
    }
    for (std::size_t cell = 0; cell < cells; ++cell) {
        const double size = sizeIn(observed, cell);
        strengths[cell] = {size, *monteCarloP(size, largest, Tail::Upper)};
    }
    return strengths;
}

} // namespace sympatry
