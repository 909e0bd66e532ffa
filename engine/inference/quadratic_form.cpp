#include "engine/inference/quadratic_form.h"

#include "engine/errors.h"

#include <Eigen/Core>

#include <array>
#include <cmath>

namespace sympatry {
namespace {

using Eigen::Index;
using Matrix = Eigen::Map<Eigen::MatrixXd>;

/// A variable with less than this share of its variance left unexplained depends on the others.
constexpr double dependent = 1e-9;
constexpr Index panelWidth = 48;

/// Exchanges two variables, i < j, of a symmetric matrix of which the lower triangle is held.
void swapVariables(Matrix& lower, Index i, Index j) {
    const Index below = lower.rows() - j - 1;
    std::swap(lower(i, i), lower(j, j));
    lower.row(i).head(i).swap(lower.row(j).head(i));
    lower.col(i).tail(below).swap(lower.col(j).tail(below));
    for (Index between = i + 1; between < j; ++between)
        std::swap(lower(between, i), lower(j, between));
}

} // namespace

// Eigen's own LDLT picks its pivots before it updates the diagonal, so it does not reveal the rank.
QuadraticForm::QuadraticForm(std::size_t size, const Covariance& covariance, const std::stop_token& stop) {
    for (std::size_t i = 0; i < size; ++i) {
        if (const double variance = covariance(i, i); variance > 0) {
            m_variables.push_back(i);
            m_deviations.push_back(std::sqrt(variance));
        }
    }
    const auto n = static_cast<Index>(m_variables.size());
    m_factor.resize(m_variables.size() * m_variables.size());
    Matrix factor(m_factor.data(), n, n);
    for (Index j = 0; j < n; ++j) {
        throwIfStopped(stop);
        for (Index i = j; i < n; ++i)
            factor(i, j) = covariance(m_variables[i], m_variables[j]) / (m_deviations[i] * m_deviations[j]);
    }

    Eigen::VectorXd unexplained = factor.diagonal();
    Index panel = 0;
    for (Index j = 0; j < n; ++j, ++m_rank) {
        if (j - panel == panelWidth) {
            throwIfStopped(stop);
            factor.bottomRightCorner(n - j, n - j)
                .selfadjointView<Eigen::Lower>()
                .rankUpdate(factor.block(j, panel, n - j, panelWidth), -1);
            panel = j;
        }
        Index pivot = 0;
        if (unexplained.tail(n - j).maxCoeff(&pivot) < dependent)
            break;
        if (pivot > 0) {
            swapVariables(factor, j, j + pivot);
            std::swap(unexplained[j], unexplained[j + pivot]);
            std::swap(m_variables[j], m_variables[j + pivot]);
            std::swap(m_deviations[j], m_deviations[j + pivot]);
        }
        factor(j, j) = std::sqrt(unexplained[j]);
        auto column = factor.col(j).tail(n - j - 1);
        for (Index earlier = panel; earlier < j; ++earlier)
            column -= factor(j, earlier) * factor.col(earlier).tail(n - j - 1);
        column /= factor(j, j);
        unexplained.tail(n - j - 1) -= column.cwiseAbs2();
    }
}

double QuadraticForm::operator()(std::span<const double> deviations) const {
    const std::vector<double> own(deviations.begin(), deviations.end());
    return ofEach({&own, 1}).front();
}

std::vector<double> QuadraticForm::ofEach(std::span<const std::vector<double>> deviations) const {
    constexpr Index together = 4;
    const auto n = static_cast<Index>(m_variables.size());
    const auto rank = static_cast<Index>(m_rank);
    const Eigen::Map<const Eigen::MatrixXd> factor(m_factor.data(), n, n);
    Eigen::MatrixXd all(rank, std::ssize(deviations));
    for (Index each = 0; each < all.cols(); ++each)
        for (Index i = 0; i < rank; ++i)
            all(i, each) = deviations[each][m_variables[i]] / m_deviations[i];
    std::vector<double> sums(deviations.size());
    for (Index first = 0; first < rank; first += together) {
        const Index end = std::min(first + together, rank);
        const auto below = [&](Index j) { return factor.col(first + j).segment(end, rank - end); };
        for (Index each = 0; each < all.cols(); ++each) {
            auto scaled = all.col(each);
            std::array<double, together> whitened{};
            for (Index j = first; j < end; ++j) {
                const double value = whitened[j - first] = scaled[j] / factor(j, j);
                for (Index i = j + 1; i < end; ++i)
                    scaled[i] -= value * factor(i, j);
                sums[each] += value * value;
            }
            if (end < rank)
                scaled.tail(rank - end) = scaled.tail(rank - end) - whitened[0] * below(0) -
                                          whitened[1] * below(1) - whitened[2] * below(2) -
                                          whitened[3] * below(3);
        }
    }
    return sums;
}

} // namespace sympatry
