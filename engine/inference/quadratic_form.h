#pragma once

#include <functional>
#include <span>
#include <stop_token>
#include <vector>

namespace sympatry {

/// x′ Σ⁻ x for a covariance matrix that may be singular, by a Cholesky factor with pivoting.
class QuadraticForm {
public:
    using Covariance = std::function<double(std::size_t, std::size_t)>;

    /// A variable that is constant must have a variance of exactly 0.
    QuadraticForm(std::size_t size, const Covariance& covariance, const std::stop_token& stop = {});

    std::size_t rank() const { return m_rank; }
    double operator()(std::span<const double> deviations) const;
    /// The same for each, while the factor, which may be far larger than the cache, is read once.
    std::vector<double> ofEach(std::span<const std::vector<double>> deviations) const;

private:
    std::vector<std::size_t> m_variables;
    std::vector<double> m_deviations;
    /// Column-major, square in the number of variables; the first `m_rank` columns hold the lower factor.
    std::vector<double> m_factor;
    std::size_t m_rank = 0;
};

} // namespace sympatry
