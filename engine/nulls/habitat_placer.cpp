#include "engine/errors.h"
#include "engine/habitat/habitat_errors.h"
#include "engine/nulls/placers.h"
#include "engine/random.h"

#include <boost/random/discrete_distribution.hpp>

namespace sympatry {
namespace {

/// By their whole rectangles, since a proposal outside the window is dropped.
std::vector<double> patchWeights(const HabitatFit& fit) {
    std::vector<double> weights(fit.model->patchCount());
    for (std::size_t patch = 0; patch < weights.size(); ++patch)
        weights[patch] =
            fit.intensityIn(patch) * fit.model->boxOf(patch).width() * fit.model->boxOf(patch).height();
    return weights;
}

class HabitatPlacer : public Placer {
public:
    explicit HabitatPlacer(const PlacerInput& input)
        : m_model(input.null.habitat), m_count(input.points.size()),
          m_patches(patchWeights(m_model->fit(input.points, input.name))) {}

    std::vector<Point> place(Random& random) const override {
        return pointsInWindow(m_model->window(), m_count, [&] {
            const Box box = m_model->boxOf(random.draw(m_patches));
            return box.low + Point{box.width() * random.uniform(), box.height() * random.uniform()};
        });
    }

private:
    std::shared_ptr<const HabitatModel> m_model;
    std::size_t m_count;
    boost::random::discrete_distribution<std::size_t> m_patches;
};

} // namespace

std::unique_ptr<Placer> makeHabitatPlacer(const PlacerInput& input) {
    return std::make_unique<HabitatPlacer>(input);
}

std::unique_ptr<Placer> makeHabitatThomasPlacer(const PlacerInput& input) {
    const HabitatFit fit = input.null.habitat->fit(input.points, input.name);
    const ClusterFit clusters = clustersLeftBy(fit, input.points, input.stop);
    if (clusters.status != FitStatus::Converged)
        throw InputError("The clusters fitted to " + input.name +
                         " on top of its habitat cannot serve as a null model: " + clusters.problem +
                         ". Use the habitat model alone.");
    return makeClusterPlacer(clusters.process, input.window, input.points.size(), fit.map(500));
}

} // namespace sympatry
