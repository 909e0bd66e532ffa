#pragma once

#include "engine/inference/pooled_form.h"
#include "engine/inference/value.h"

#include <optional>

namespace sympatry {

/// The share of a column's total that Ceyhan's type III statistic takes from a cell.
double typeThreeShare(std::size_t rowSize, bool isDiagonal, std::size_t points);

/// The type III statistic of each cell of a row-major table.
std::vector<double> typeThreeMatrix(std::span<const double> table, std::span<const std::size_t> classSizes);

/// A χ² test on some cells of a table, or the reason that there is none.
///
/// χ² = dᵀ Σ⁻ d, with d the cells less their expectations and Σ⁻ a generalised inverse of their covariance
/// (Dixon 2002; Ceyhan 2013).
class MatrixTest {
public:
    MatrixTest(Undefined reason) : m_reason(reason) {}
    MatrixTest(std::vector<std::size_t> cells, std::vector<double> means, PooledForm form)
        : m_cells(std::move(cells)), m_means(std::move(means)), m_form(std::move(form)) {}

    std::size_t degreesOfFreedom() const { return m_form ? m_form->rank() : 0; }
    const std::vector<std::size_t>& cells() const { return m_cells; }
    Value statistic(std::span<const double> table) const;
    /// Of tableAt(0) … tableAt(count − 1); NaN where there is no test.
    std::vector<double> statistics(std::size_t count,
                                   const std::function<std::span<const double>(std::size_t)>& tableAt) const;

private:
    Undefined m_reason = Undefined::NoVariance;
    std::vector<std::size_t> m_cells;
    std::vector<double> m_means;
    std::optional<PooledForm> m_form;
};

struct MatrixTests {
    MatrixTest dixon = Undefined::SeparateNulls;
    /// Takes the typeThreeMatrix.
    MatrixTest typeThree = Undefined::SeparateNulls;
    std::vector<MatrixTest> perClass;
};

} // namespace sympatry
