#include "engine/inference/pooled_form.h"

#include <algorithm>

namespace sympatry {
namespace {

/// A variance under this share of the terms that it is the difference of is rounding error.
constexpr double negligible = 1e-9;

} // namespace

PooledForm::PooledForm(std::span<const double> sizes, const QuadraticForm::Covariance& covariance,
                       const std::stop_token& stop)
    : m_sizes(sizes.begin(), sizes.end()), m_dense(denseForm(covariance, stop)) {}

QuadraticForm PooledForm::denseForm(const QuadraticForm::Covariance& covariance,
                                    const std::stop_token& stop) {
    if (std::ranges::count_if(m_sizes, [](double size) { return size > 0; }) < 2)
        std::ranges::fill(m_sizes, 0);
    std::vector<std::size_t> alike;
    for (std::size_t i = 0; i < m_sizes.size(); ++i) {
        (m_sizes[i] > 0 ? alike : m_others).push_back(i);
        m_totalSize += m_sizes[i];
    }
    if (alike.empty())
        return {m_others.size(), covariance, stop};

    // Any two of them give α and β.
    const std::size_t one = alike[0];
    const std::size_t two = alike[1];
    const double variance = covariance(one, one) / m_sizes[one];
    const double beta = covariance(one, two) / (m_sizes[one] * m_sizes[two]);
    if (const double alpha = variance - beta * m_sizes[one]; variance > 0 && alpha > negligible * variance)
        m_alpha = alpha;
    const double perSize = variance > 0 ? m_alpha + beta * m_totalSize : 0;
    const double totalVariance = perSize > negligible * m_alpha ? perSize * m_totalSize : 0;

    const std::size_t total = m_others.size();
    const auto reduced = [&](std::size_t i, std::size_t j) {
        if (i == total && j == total)
            return totalVariance;
        if (i == total || j == total)
            return covariance(one, m_others[std::min(i, j)]) * m_totalSize / m_sizes[one];
        return covariance(m_others[i], m_others[j]);
    };
    return {total + 1, reduced, stop};
}

std::size_t PooledForm::rank() const {
    return m_dense.rank() + (m_alpha > 0 ? m_sizes.size() - m_others.size() - 1 : 0);
}

double PooledForm::operator()(std::span<const double> deviations) const {
    if (m_totalSize == 0)
        return m_dense(deviations);
    std::vector<double> reduced;
    reduced.reserve(m_others.size() + 1);
    for (const std::size_t i : m_others)
        reduced.push_back(deviations[i]);
    double total = 0;
    for (std::size_t i = 0; i < m_sizes.size(); ++i)
        total += m_sizes[i] > 0 ? deviations[i] : 0;
    reduced.push_back(total);

    double within = 0;
    for (std::size_t i = 0; m_alpha > 0 && i < m_sizes.size(); ++i) {
        if (m_sizes[i] > 0) {
            const double rest = deviations[i] - total * m_sizes[i] / m_totalSize;
            within += rest * rest / (m_alpha * m_sizes[i]);
        }
    }
    return m_dense(reduced) + within;
}

std::vector<double> PooledForm::ofEach(std::span<const std::vector<double>> deviations) const {
    if (m_totalSize == 0)
        return m_dense.ofEach(deviations);
    std::vector<double> values(deviations.size());
    std::ranges::transform(deviations, values.begin(), std::cref(*this));
    return values;
}

} // namespace sympatry
