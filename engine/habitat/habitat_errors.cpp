#include "engine/habitat/habitat_errors.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <limits>
#include <numbers>

namespace sympatry {
namespace {

/// A field summed within the cells of a grid. Rows run up the map.
using Field = Eigen::MatrixXd;

Raster gridOver(const HabitatFit& fit) {
    const Box& box = fit.model->window().bounds();
    return Raster::over(box, std::max(box.width(), box.height()) / 200);
}

Field emptyField(const Raster& grid) {
    return Field::Zero(static_cast<Eigen::Index>(grid.rows), static_cast<Eigen::Index>(grid.columns));
}

/// Shares an amount among the cells that a box lies on.
void spread(Field& field, const Raster& grid, const Box& box, double amount) {
    const Point size = grid.cellSize();
    const Box in{{(box.low.x - grid.box.low.x) / size.x, (box.low.y - grid.box.low.y) / size.y},
                 {(box.high.x - grid.box.low.x) / size.x, (box.high.y - grid.box.low.y) / size.y}};
    const auto share = [](Eigen::Index cell, double low, double high) {
        return (std::min(high, static_cast<double>(cell + 1)) - std::max(low, static_cast<double>(cell))) /
               (high - low);
    };
    for (auto row = static_cast<Eigen::Index>(in.low.y);
         row < field.rows() && static_cast<double>(row) < in.high.y; ++row)
        for (auto column = static_cast<Eigen::Index>(in.low.x);
             column < field.cols() && static_cast<double>(column) < in.high.x; ++column)
            field(row, column) +=
                amount * share(row, in.low.y, in.high.y) * share(column, in.low.x, in.high.x);
}

/// The mean Gaussian density between a place in one cell and a place in another, which holds however narrow
/// the kernel is.
Eigen::MatrixXd kernelBetween(Eigen::Index cells, double side, double deviation) {
    const auto twiceIntegrated = [deviation](double x) {
        const double z = -std::abs(x) / deviation;
        return deviation * (z * std::erfc(-z / std::numbers::sqrt2) / 2 +
                            std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi)) +
               std::max(x, 0.0);
    };
    Eigen::MatrixXd kernel(cells, cells);
    for (Eigen::Index i = 0; i < cells; ++i) {
        for (Eigen::Index j = 0; j < cells; ++j) {
            const double gap = -side * static_cast<double>(std::abs(i - j));
            kernel(i, j) =
                (twiceIntegrated(gap + side) - 2 * twiceIntegrated(gap) + twiceIntegrated(gap - side)) /
                (side * side);
        }
    }
    return kernel;
}

Field smoothed(const Field& field, const Raster& grid, double deviation) {
    return kernelBetween(field.rows(), grid.cellSize().y, deviation) * field *
           kernelBetween(field.cols(), grid.cellSize().x, deviation);
}

/// For the constant and the centred terms.
Eigen::MatrixXd clusterVariance(const HabitatFit& fit, const ClusterProcess& clusters) {
    const Raster grid = gridOver(fit);
    std::vector<Field> fields(fit.terms.size() + 1, emptyField(grid));
    std::vector<double> terms(fit.terms.size());
    for (std::size_t patch = 0; patch < fit.model->patchCount(); ++patch) {
        if (!fit.termsOf(fit.model->valuesIn(patch), terms))
            continue;
        const double expected = fit.intensityOf(terms) * fit.model->areaOf(patch);
        for (std::size_t i = 0; i < fields.size(); ++i)
            spread(fields[i], grid, fit.model->boxOf(patch), i == 0 ? expected : expected * terms[i - 1]);
    }
    Eigen::MatrixXd variance(fields.size(), fields.size());
    for (Eigen::Index i = 0; i < variance.rows(); ++i) {
        // g − 1 of a Thomas process is the Gaussian density of the step between two siblings, over κ.
        const Field nearby = smoothed(fields[i], grid, std::numbers::sqrt2 * clusters.scale);
        for (Eigen::Index j = 0; j < variance.cols(); ++j)
            variance(i, j) = nearby.cwiseProduct(fields[j]).sum() / clusters.parentIntensity;
    }
    return variance;
}

} // namespace

ClusterFit clustersLeftBy(const HabitatFit& fit, std::span<const Point> points, const std::stop_token& stop) {
    const Window& window = fit.model->window();
    return fitWeightedClusters(ClusterKind::Thomas, points, window, fit.model->estimator(),
                               fitDistances(window), stop);
}

std::vector<double> standardErrors(const HabitatFit& fit, const std::optional<ClusterProcess>& clusters) {
    const Eigen::Index size = std::ssize(fit.terms);
    // At the fit, the centred terms have mean 0, and so no covariance with the constant.
    Eigen::MatrixXd information = Eigen::MatrixXd::Identity(size + 1, size + 1);
    information.bottomRightCorner(size, size) =
        Eigen::Map<const Eigen::MatrixXd>(fit.covariance.data(), size, size);
    information *= static_cast<double>(fit.points);
    Eigen::MatrixXd covariance = information.llt().solve(Eigen::MatrixXd::Identity(size + 1, size + 1));
    if (clusters)
        covariance = (covariance + covariance * clusterVariance(fit, *clusters) * covariance).eval();
    Eigen::VectorXd intercept(size + 1);
    intercept << 1, -Eigen::Map<const Eigen::VectorXd>(fit.means.data(), size);
    std::vector<double> errors{std::sqrt(intercept.dot(covariance * intercept))};
    for (Eigen::Index i = 1; i <= size; ++i)
        errors.push_back(std::sqrt(covariance(i, i)));
    return errors;
}

Raster residualMap(const HabitatFit& fit, std::span<const Point> points, double bandwidth) {
    Raster grid = gridOver(fit);
    Field excess = emptyField(grid);
    Field area = excess;
    for (std::size_t patch = 0; patch < fit.model->patchCount(); ++patch) {
        spread(area, grid, fit.model->boxOf(patch), fit.model->areaOf(patch));
        spread(excess, grid, fit.model->boxOf(patch), -fit.intensityIn(patch) * fit.model->areaOf(patch));
    }
    const auto at = [&](Field& field, std::size_t cell) -> double& {
        return field(static_cast<Eigen::Index>(cell / grid.columns),
                     static_cast<Eigen::Index>(cell % grid.columns));
    };
    for (const Point point : points)
        if (fit.intensityAt(point) > 0)
            ++at(excess, grid.cellOf(point));
    Field residuals = smoothed(excess, grid, bandwidth).cwiseQuotient(smoothed(area, grid, bandwidth));
    for (std::size_t cell = 0; cell < grid.values.size(); ++cell)
        grid.values[cell] =
            at(area, cell) > 0 ? at(residuals, cell) : std::numeric_limits<double>::quiet_NaN();
    return grid;
}

} // namespace sympatry
