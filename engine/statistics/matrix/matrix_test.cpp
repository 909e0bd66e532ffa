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
    return statistics(1, [table](std::size_t /*number*/) { return table; }).front();
}

std::vector<double>
MatrixTest::statistics(std::size_t count,
                       const std::function<std::span<const double>(std::size_t)>& tableAt) const {
    if (degreesOfFreedom() == 0)
        return std::vector(count, std::numeric_limits<double>::quiet_NaN());
    std::vector deviations(count, m_means);
    for (std::size_t each = 0; each < count; ++each) {
        const std::span<const double> table = tableAt(each);
        for (std::size_t i = 0; i < m_cells.size(); ++i)
            deviations[each][i] = table[m_cells[i]] - m_means[i];
    }
    return m_form->ofEach(deviations);
}

} // namespace sympatry
