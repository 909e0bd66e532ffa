#include "engine/processes/log_linear.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <cmath>

namespace sympatry {
namespace {

/// Of the density that is proportional to exp(slopes · terms).
struct Moments {
    double logMass;
    Eigen::VectorXd mean;
    Eigen::MatrixXd covariance;
};

Moments momentsOf(const LogLinearNodes& nodes, const Eigen::VectorXd& slopes) {
    const Eigen::Index size = slopes.size();
    double mass = 0;
    Eigen::VectorXd sum = Eigen::VectorXd::Zero(size);
    Eigen::MatrixXd products = Eigen::MatrixXd::Zero(size, size);
    std::vector<double> terms(nodes.spans.size());
    for (std::size_t node = 0; node < nodes.count; ++node) {
        const double area = nodes.read(node, terms);
        if (area == 0)
            continue;
        double exponent = 0;
        for (Eigen::Index i = 0; i < size; ++i)
            exponent += slopes[i] * terms[i];
        const double share = area * std::exp(exponent);
        mass += share;
        for (Eigen::Index i = 0; i < size; ++i) {
            sum[i] += share * terms[i];
            for (Eigen::Index j = 0; j <= i; ++j)
                products(j, i) += share * terms[i] * terms[j];
        }
    }
    const Eigen::VectorXd mean = sum / mass;
    return {std::log(mass), mean,
            Eigen::MatrixXd(products.selfadjointView<Eigen::Upper>()) / mass - mean * mean.transpose()};
}

} // namespace

// With the terms measured from their mean at the points, the likelihood is greatest where the density's mass
// is least.
std::optional<LogLinearFit> fitLogLinear(const LogLinearNodes& nodes) {
    const Eigen::Map<const Eigen::VectorXd> spans(nodes.spans.data(), std::ssize(nodes.spans));
    const auto rise = [&](const Eigen::VectorXd& slopes) { return slopes.cwiseAbs().dot(spans); };
    Eigen::VectorXd slopes = Eigen::VectorXd::Zero(spans.size());
    Moments moments = momentsOf(nodes, slopes);
    for (int iteration = 0; iteration < 100 && rise(slopes) < nodes.steepest; ++iteration) {
        const Eigen::LLT<Eigen::MatrixXd> solver(moments.covariance);
        if (solver.info() != Eigen::Success)
            break;
        Eigen::VectorXd step = -solver.solve(moments.mean);
        if (rise(step) < 1e-8)
            return LogLinearFit{
                {slopes.begin(), slopes.end()},
                moments.logMass,
                {moments.covariance.data(), moments.covariance.data() + moments.covariance.size()}};
        Moments next = momentsOf(nodes, slopes + step);
        for (int halving = 0; halving < 30 && !(next.logMass <= moments.logMass + 1e-10); ++halving) {
            step /= 2;
            next = momentsOf(nodes, slopes + step);
        }
        slopes += step;
        moments = std::move(next);
    }
    return std::nullopt;
}

} // namespace sympatry
