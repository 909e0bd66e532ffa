#pragma once

#include "model/analyses/neighbours/matrix_analysis.h"

namespace sympatry {

// Ways into a table of many classes. None of them changes a number.

constexpr bool hasManyClasses(std::size_t count) {
    return count > 8;
}

enum class ClassOrder { Name, Abundance, Similarity };

/// Folds away classes too rare to test, and any beyond the number whose names fit a small screen.
std::size_t leastPointsToShow(std::vector<std::size_t> classSizes);

/// The classes with at least so many points. By similarity, each follows the one left that it is most often
/// beside.
std::vector<Label> orderedClasses(const MatrixResult& result, ClassOrder order, std::size_t leastPoints);

enum class Association { Either, Together, Apart };

/// The significant pairs of different classes among these, by their strength; of each pair, its stronger
/// direction. One that rests on a handful of neighbours is left out.
std::vector<Cell> strongestFindings(const MatrixResult& result, std::span<const Label> classes,
                                    Association wanted, std::size_t most);

} // namespace sympatry
