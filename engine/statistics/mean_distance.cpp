#include "engine/statistics/mean_distance.h"

#include "engine/neighbours/nearest_distances.h"
#include "engine/random.h"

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

double PooledMeanDistance::pooled(const std::function<double(std::size_t)>& meanOf) const {
    double sum = 0;
    double centres = 0;
    for (std::size_t part = 0; part < m_parts.size(); ++part) {
        const auto own = static_cast<double>(m_parts[part].mean->centres());
        sum += own * meanOf(part);
        centres += own;
    }
    return sum / centres;
}

void PooledMeanDistance::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t part = 0; part < m_parts.size(); ++part) {
        Batch own(seedOfPlot(batch.seed(), m_parts[part].plot), batch.first(), batch.size(), 1);
        m_parts[part].mean->simulate(own, stop);
        for (std::size_t i = 0; i < batch.size(); ++i)
            batch.row(i)[part + 1] = own.row(i).front();
    }
    for (std::size_t i = 0; i < batch.size(); ++i)
        batch.row(i).front() = pooled([&](std::size_t part) { return batch.row(i)[part + 1]; });
}

} // namespace sympatry
