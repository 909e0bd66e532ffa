#include "engine/errors.h"
#include "engine/nulls/placers.h"
#include "engine/random.h"

#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

namespace sympatry {
namespace {

/// Poisson parents, also beyond the window, share out the observed number of offspring.
class ClusterPlacer : public Placer {
public:
    ClusterPlacer(const ClusterProcess& process, const Window& window, std::size_t count,
                  std::optional<Raster> density)
        : m_process(process), m_window(window), m_count(count), m_density(std::move(density)),
          m_highest(m_density ? std::ranges::max(m_density->values) : 0),
          m_nursery(Window::rectangle(window.bounds().grownBy((isThomas() ? 4 : 1) * process.scale))) {}

    std::vector<Point> place(Random& random) const override {
        std::vector<Point> points;
        std::vector<Point> parents;
        for (std::size_t misses = 0; points.size() < m_count;) {
            // These parents can hardly have had offspring in the window: take others.
            if (parents.empty() || misses > 200 * parents.size() + 10'000) {
                points.clear();
                misses = 0;
                parents.resize(random.draw(boost::random::poisson_distribution<std::size_t>(
                    m_process.parentIntensity * m_nursery.area())));
                std::ranges::generate(parents, [&] { return m_nursery.uniformPoint(random); });
                continue;
            }
            const Point parent = parents[random.below(parents.size())];
            const Point offspring = parent + unitOffset(random) * m_process.scale;
            misses = m_window.contains(offspring) && survives(offspring, random) ? 0 : misses + 1;
            if (misses == 0)
                points.push_back(offspring);
        }
        return points;
    }

    std::vector<Parameter> parameters() const override {
        return {{"kappa", m_process.parentIntensity}, {isThomas() ? "sigma" : "radius", m_process.scale}};
    }

private:
    bool isThomas() const { return m_process.kind == ClusterKind::Thomas; }

    bool survives(Point offspring, Random& random) const {
        return !m_density || random.uniform() * m_highest < m_density->values[m_density->cellOf(offspring)];
    }

    Point unitOffset(Random& random) const {
        boost::random::normal_distribution<double> normal;
        if (isThomas())
            return {random.draw(normal), random.draw(normal)};
        for (;;)
            if (const Point offset{2 * random.uniform() - 1, 2 * random.uniform() - 1};
                dot(offset, offset) <= 1)
                return offset;
    }

    ClusterProcess m_process;
    const Window& m_window;
    std::size_t m_count;
    std::optional<Raster> m_density;
    double m_highest;
    Window m_nursery;
};

std::unique_ptr<Placer> fittedPlacer(ClusterKind kind, const PlacerInput& input) {
    if (input.null.scattersUnfitted && input.points.size() < fewestPointsToFit)
        return makeUniformPlacer(input);
    const ClusterFit fit = fitClusterProcess(kind, input.points, input.window, input.name, input.stop);
    if (input.null.scattersUnfitted && fit.status != FitStatus::Converged)
        return makeUniformPlacer(input);
    if (fit.status != FitStatus::Converged)
        throw InputError("The cluster model fitted to " + input.name + " cannot serve as a null model: " +
                         fit.problem + ". Choose another model, or leave this class out.");
    return makeClusterPlacer(fit.process, input.window, input.points.size());
}

} // namespace

std::unique_ptr<Placer> makeClusterPlacer(const ClusterProcess& process, const Window& window,
                                          std::size_t count, std::optional<Raster> density) {
    return std::make_unique<ClusterPlacer>(process, window, count, std::move(density));
}

std::unique_ptr<Placer> makeThomasPlacer(const PlacerInput& input) {
    return fittedPlacer(ClusterKind::Thomas, input);
}

std::unique_ptr<Placer> makeMaternPlacer(const PlacerInput& input) {
    return fittedPlacer(ClusterKind::Matern, input);
}

} // namespace sympatry
