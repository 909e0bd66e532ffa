#pragma once

#include "engine/inference/quadratic_form.h"

namespace sympatry {

/// x′ Σ⁻ x where many variables are alike but for their size n: Σ_ij = α n_i [i = j] + β n_i n_j among them,
/// and their covariance with any other variable is proportional to n_i. The counts of shuffled labels are.
///
/// Their total D then stands for them all in a small dense form. What is left, Σ (x_i − D n_i/N)² / (α n_i),
/// is uncorrelated with it. So k such variables cost k steps, where a Cholesky factor would cost k³.
class PooledForm {
public:
    /// A size of 0 marks a variable that is not one of the alike.
    PooledForm(std::span<const double> sizes, const QuadraticForm::Covariance& covariance,
               const std::stop_token& stop = {});

    std::size_t rank() const;
    double operator()(std::span<const double> deviations) const;
    std::vector<double> ofEach(std::span<const std::vector<double>> deviations) const;

private:
    QuadraticForm denseForm(const QuadraticForm::Covariance& covariance, const std::stop_token& stop);

    std::vector<double> m_sizes;
    std::vector<std::size_t> m_others;
    double m_totalSize = 0;
    double m_alpha = 0;
    /// Of the others, and then the total.
    QuadraticForm m_dense;
};

} // namespace sympatry
