#include "engine/habitat/habitat_model.h"

#include "engine/errors.h"
#include "engine/processes/cluster_fit.h"
#include "engine/processes/log_linear.h"
#include "engine/round_step.h"

#include <Eigen/Eigenvalues>
#include <numeric>
#include <set>

namespace sympatry {
namespace {

bool hasGap(std::span<const double> values) {
    return std::ranges::any_of(values, [](double value) { return std::isnan(value); });
}

} // namespace

bool HabitatFit::termsOf(std::span<const double> values, std::span<double> centred) const {
    for (std::size_t layer = 0; layer < values.size(); ++layer)
        if (std::isnan(values[layer]) ||
            (!isUsed[layer].empty() && !isUsed[layer][static_cast<std::size_t>(values[layer])]))
            return false;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const auto& [kind, layer, value] = terms[i];
        if (kind == Term::Kind::Category)
            centred[i] = values[layer] == value ? 1 : 0;
        else
            centred[i] = kind == Term::Kind::Linear ? values[layer]
                                                    : (values[layer] - value) * (values[layer] - value);
        centred[i] -= means[i];
    }
    return true;
}

double HabitatFit::intensityOf(std::span<const double> centred) const {
    return std::exp(std::inner_product(slopes.begin(), slopes.end(), centred.begin(), logAtMeans));
}

double HabitatFit::intensityAt(Point place) const {
    std::vector<double> centred(terms.size());
    return termsOf(model->valuesAt(place), centred) ? intensityOf(centred) : 0;
}

double HabitatFit::intensityIn(std::size_t patch) const {
    std::vector<double> centred(terms.size());
    return termsOf(model->valuesIn(patch), centred) ? intensityOf(centred) : 0;
}

std::vector<double> HabitatFit::coefficients() const {
    std::vector<double> all = slopes;
    all.insert(all.begin(),
               logAtMeans - std::inner_product(slopes.begin(), slopes.end(), means.begin(), 0.0));
    return all;
}

// Beyond the window a layer may reach values that no point met, so the map keeps to the range within it.
Raster HabitatFit::map(double cells) const {
    const Box& box = model->window().bounds();
    Raster raster = Raster::over(box, std::max(box.width(), box.height()) / cells);
    double highest = 0;
    for (std::size_t patch = 0; patch < model->patchCount(); ++patch)
        highest = std::max(highest, intensityIn(patch));
    for (std::size_t cell = 0; cell < raster.values.size(); ++cell)
        raster.values[cell] = std::min(highest, intensityAt(raster.placeIn(cell)));
    return raster;
}

HabitatModel::HabitatModel(Layers layers, const Window& window, Squares squares)
    : m_layers(std::move(layers)), m_window(window), m_squares(squares), m_patches(m_layers, window) {
    for (std::uint32_t patch = 0; patch < m_patches.size(); ++patch) {
        const std::vector<double> values = valuesAt(m_patches.boxOf(patch).centre());
        if (m_patches.areaOf(patch) == 0 || hasGap(values))
            continue;
        m_kept.push_back(patch);
        m_values.insert(m_values.end(), values.begin(), values.end());
        m_area += m_patches.areaOf(patch);
    }
    if (m_kept.empty())
        throw InputError(
            "No part of the window has data in all these layers. Leave out those that lie elsewhere.");
    for (std::size_t layer = 0; layer < m_layers.size(); ++layer) {
        double mean = 0;
        double variance = 0;
        bool varies = false;
        for (std::size_t patch = 0; patch < patchCount(); ++patch) {
            mean += valuesIn(patch)[layer] * areaOf(patch) / m_area;
            varies = varies || valuesIn(patch)[layer] != valuesIn(0)[layer];
        }
        if (!varies)
            throw InputError("Within the window, the layer “" + m_layers[layer]->name +
                             "” has only one value. Leave it out.");
        for (std::size_t patch = 0; patch < patchCount(); ++patch)
            variance += std::pow(valuesIn(patch)[layer] - mean, 2) * areaOf(patch) / m_area;
        m_means.push_back(mean);
        m_deviations.push_back(std::sqrt(variance));
    }
    requireIndependent();
}

std::vector<double> HabitatModel::valuesAt(Point place) const {
    std::vector<double> values(m_layers.size());
    std::ranges::transform(m_layers, values.begin(),
                           [place](const auto& layer) { return layer->valueAt(place); });
    return values;
}

double HabitatModel::spanOf(const HabitatFit::Term& term) const {
    using enum HabitatFit::Term::Kind;
    return term.kind == Category ? 1 : std::pow(m_deviations[term.layer], term.kind == Square ? 2 : 1);
}

HabitatFit HabitatModel::withTerms(std::vector<std::vector<bool>> isUsed) const {
    using Kind = HabitatFit::Term::Kind;
    HabitatFit fit{.model = this, .isUsed = std::move(isUsed)};
    for (std::size_t layer = 0; layer < m_layers.size(); ++layer) {
        const std::vector<bool>& used = fit.isUsed[layer];
        if (used.empty())
            fit.terms.push_back({Kind::Linear, layer});
        // From a round value near the mean, which keeps the square apart from the layer itself.
        if (const double step = roundStep(m_deviations[layer] / 10); used.empty() && hasSquares())
            fit.terms.push_back({Kind::Square, layer, step * std::round(m_means[layer] / step)});
        for (auto category = static_cast<std::size_t>(std::ranges::find(used, true) - used.begin()) + 1;
             category < used.size(); ++category)
            if (used[category])
                fit.terms.push_back({Kind::Category, layer, static_cast<double>(category)});
    }
    fit.means.resize(fit.terms.size());
    return fit;
}

void HabitatModel::requireIndependent() const {
    std::vector<std::vector<bool>> present;
    for (std::size_t layer = 0; layer < m_layers.size(); ++layer) {
        std::vector<bool>& own = present.emplace_back(m_layers[layer]->categories.size());
        for (std::size_t patch = 0; !own.empty() && patch < patchCount(); ++patch)
            own[static_cast<std::size_t>(valuesIn(patch)[layer])] = true;
    }
    HabitatFit all = withTerms(present);
    const Eigen::Index size = std::ssize(all.terms);
    Eigen::VectorXd terms(size);
    Eigen::VectorXd mean = Eigen::VectorXd::Zero(size);
    Eigen::MatrixXd covariance = Eigen::MatrixXd::Zero(size, size);
    for (std::size_t patch = 0; patch < patchCount(); ++patch) {
        all.termsOf(valuesIn(patch), {terms.data(), all.terms.size()});
        mean += terms * (areaOf(patch) / m_area);
    }
    all.means.assign(mean.begin(), mean.end());
    for (std::size_t patch = 0; patch < patchCount(); ++patch) {
        all.termsOf(valuesIn(patch), {terms.data(), all.terms.size()});
        covariance.noalias() += (areaOf(patch) / m_area) * terms * terms.transpose();
    }
    const Eigen::VectorXd scales = covariance.diagonal().cwiseMax(1e-300).cwiseSqrt().cwiseInverse();
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(scales.asDiagonal() * covariance *
                                                                scales.asDiagonal());
    if (solver.eigenvalues()[0] > 1e-7)
        return;
    std::set<std::string> names;
    std::string list;
    for (Eigen::Index i = 0; i < size; ++i)
        if (const std::string& name = m_layers[all.terms[i].layer]->name;
            std::abs(solver.eigenvectors()(i, 0)) > 0.05 && names.insert(name).second)
            list += (list.empty() ? "“" : " and “") + name + "”";
    throw InputError(names.size() > 1 ? "The layers " + list +
                                            " are collinear: one follows from the rest, so their effects "
                                            "cannot be told apart. Leave one out."
                                      : "The layer " + list +
                                            " has too few values to take a square. Fit it without squares.");
}

HabitatFit HabitatModel::fit(std::span<const Point> points, const std::string& name) const {
    std::vector<std::vector<double>> atPoints;
    std::vector<std::vector<bool>> isUsed;
    for (const Point point : points)
        if (std::vector<double> values = valuesAt(point); !hasGap(values))
            atPoints.push_back(std::move(values));
    requireEnoughToFit(atPoints.size(), name);
    for (std::size_t layer = 0; layer < m_layers.size(); ++layer) {
        std::vector<bool>& used = isUsed.emplace_back(m_layers[layer]->categories.size());
        for (std::size_t i = 0; !used.empty() && i < atPoints.size(); ++i)
            used[static_cast<std::size_t>(atPoints[i][layer])] = true;
    }
    HabitatFit fit = withTerms(std::move(isUsed));
    fit.points = atPoints.size();
    std::vector<double> terms(fit.terms.size());
    std::vector<double> means(terms.size());
    std::vector<double> spans;
    for (const std::vector<double>& values : atPoints) {
        fit.termsOf(values, terms);
        for (std::size_t i = 0; i < terms.size(); ++i)
            means[i] += terms[i] / static_cast<double>(fit.points);
    }
    fit.means = means;
    spans.reserve(fit.terms.size());
    for (const HabitatFit::Term& term : fit.terms)
        spans.push_back(spanOf(term));
    const auto found = fitLogLinear({patchCount(),
                                     [&](std::size_t patch, std::span<double> centred) {
                                         return fit.termsOf(valuesIn(patch), centred) ? areaOf(patch) : 0;
                                     },
                                     spans, 300});
    if (!found)
        throw InputError("The habitat model of " + name +
                         " does not converge, as when its points keep to the very end of a layer's range. "
                         "Use fewer layers, or cut that one into categories.");
    fit.slopes = found->slopes;
    fit.covariance = found->covariance;
    fit.logAtMeans = std::log(static_cast<double>(fit.points)) - found->logMass;
    return fit;
}

IntensityEstimator HabitatModel::estimator() const {
    return [this](std::span<const Point> points) {
        std::vector<double> intensities(points.size(), static_cast<double>(points.size()) / m_area);
        std::optional<HabitatFit> found;
        try {
            found = fit(points, {});
        } catch (const InputError&) {
            return intensities;
        }
        for (std::size_t i = 0; i < points.size(); ++i)
            if (const double fitted = found->intensityAt(points[i]); fitted > 0)
                intensities[i] = fitted;
        return intensities;
    };
}

} // namespace sympatry
