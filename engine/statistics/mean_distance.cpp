#include "engine/statistics/mean_distance.h"

#include "engine/neighbours/nearest_distances.h"

#include <numeric>

namespace sympatry {

MeanDistanceSimulation::MeanDistanceSimulation(const Pattern& pattern, const Window& window,
                                               ClassPair classes, const NullModel& null,
                                               const std::stop_token& stop)
    : m_classes(classes), m_null(pattern, window, {&classes, 1}, null, stop),
      m_observed(meanOf(m_null.observed(classes), stop)),
      m_poissonMean(std::sqrt(window.area() / static_cast<double>(m_null.observed(classes).to.size())) / 2) {}

double MeanDistanceSimulation::meanOf(const Sample& sample, const std::stop_token& stop) const {
    const std::vector<double> distances =
        nearestDistances(sample.from.places, sample.to.places, m_classes.oneClass(), stop);
    return std::accumulate(distances.begin(), distances.end(), 0.0) / static_cast<double>(distances.size());
}

void MeanDistanceSimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t i = 0; i < batch.size(); ++i) {
        Sampler::Draw draw(m_null, batch.seed(), batch.first() + i);
        batch.row(i).front() = meanOf(draw.sampleOf(m_classes), stop);
    }
}

} // namespace sympatry
