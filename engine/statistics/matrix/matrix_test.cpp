#include "engine/statistics/matrix/matrix_test.h"

#include <numeric>

namespace sympatry {

double typeThreeShare(std::size_t rowSize, bool isDiagonal, std::size_t points) {
    return static_cast<double>(rowSize - (isDiagonal ? 1 : 0)) / static_cast<double>(points - 1);
}

std::vector<double> typeThreeMatrix(std::span<const double> table, std::span<const std::size_t> classSizes) {
    const std::size_t classes = classSizes.size();
    const std::size_t points = std::reduce(classSizes.begin(), classSizes.end());
    std::vector<double> result(classes * classes);
    for (std::size_t column = 0; column < classes; ++column) {
        double total = 0;
        for (std::size_t row = 0; row < classes; ++row)
            total += table[row * classes + column];
        for (std::size_t row = 0; row < classes; ++row)
            result[row * classes + column] = table[row * classes + column] -
                                             typeThreeShare(classSizes[row], row == column, points) * total;
    }
    return result;
}

Value MatrixTest::statistic(std::span<const double> table) const {
    if (degreesOfFreedom() == 0)
        return m_reason;
    std::vector<double> deviations(m_cells.size());
    for (std::size_t i = 0; i < m_cells.size(); ++i)
        deviations[i] = table[m_cells[i]] - m_means[i];
    return (*m_form)(deviations);
}

} // namespace sympatry
