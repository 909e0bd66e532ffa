#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace sympatry {

/// The places over which a log-linear intensity is integrated.
struct LogLinearNodes {
    std::size_t count;
    /// Writes a node's terms, less their mean at the points, and returns its area.
    std::function<double(std::size_t node, std::span<double> terms)> read;
    /// How far each term varies.
    std::vector<double> spans;
    /// The change of log intensity, summed over those spans, at which a fit is given up.
    double steepest;
};

struct LogLinearFit {
    std::vector<double> slopes;
    /// The logarithm of ∫ exp(slopes · terms).
    double logMass;
    /// Of the terms under the fitted density, row by row.
    std::vector<double> covariance;
};

/// By maximum likelihood for a Poisson process. Nothing if it does not converge.
std::optional<LogLinearFit> fitLogLinear(const LogLinearNodes& nodes);

} // namespace sympatry
