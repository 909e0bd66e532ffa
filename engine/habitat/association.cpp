#include "engine/habitat/association.h"

#include "engine/errors.h"
#include "engine/random.h"

#include <limits>

namespace sympatry {
namespace {

LayerBins binsAt(std::vector<double> edges, const Availability& available) {
    LayerBins bins{std::move(edges), {}};
    for (std::size_t i = 1; i < bins.edges.size(); ++i)
        bins.areas.push_back(available.areaBetween(
            bins.edges[i - 1],
            i + 1 == bins.edges.size() ? std::numeric_limits<double>::infinity() : bins.edges[i]));
    return bins;
}

} // namespace

HabitatOffer::HabitatOffer(std::shared_ptr<const Layer> own, const Window& window) : layer(std::move(own)) {
    const Availability available(layer, window);
    if (available.values.empty() || available.values.front().first == available.values.back().first)
        throw InputError("Within the window, the layer “" + layer->name + "” has " +
                         (available.values.empty() ? "no data" : "only one value") +
                         ". Leave it out, or check the window.");
    area = available.area;
    mean = available.mean();
    deviation = available.deviation();
    std::vector<double> edges;
    if (layer->isCategorical()) {
        for (std::size_t i = 0; i <= layer->categories.size(); ++i)
            edges.push_back(static_cast<double>(i) - 0.5);
        even = equalArea = binsAt(edges, available);
        return;
    }
    const double low = available.values.front().first;
    const double high = available.values.back().first;
    constexpr int evenBins = 15;
    constexpr int equalBins = 12;
    for (int i = 0; i <= evenBins; ++i)
        edges.push_back(std::lerp(low, high, static_cast<double>(i) / evenBins));
    even = binsAt(edges, available);
    edges = {low};
    for (int i = 1; i < equalBins; ++i)
        if (const double edge = available.quantile(static_cast<double>(i) / equalBins); edge > edges.back())
            edges.push_back(edge);
    edges.push_back(high);
    equalArea = binsAt(edges, available);
}

AssociationSimulation::AssociationSimulation(const Layers& layers, const Window& window, std::size_t groups) {
    m_offers.reserve(layers.size());
    for (const auto& layer : layers)
        m_offers.emplace_back(layer, window);
    for (std::size_t group = 0; group < groups; ++group)
        for (const HabitatOffer& offer : m_offers)
            m_entries.push_back({group, &offer, m_entries.empty() ? 0 : m_entries.back().end()});
}

ShiftAssociation::ShiftAssociation(const Layers& layers, const Window& window,
                                   std::vector<std::vector<Point>> groups)
    : AssociationSimulation(layers, window, groups.size()), m_window(window), m_groups(std::move(groups)) {
    std::vector<double> values(width());
    tally({}, values);
    setObserved(std::move(values));
}

void ShiftAssociation::tally(Point shift, std::span<double> values) const {
    std::vector<Point> inside;
    for (const Entry& entry : entries()) {
        const HabitatOffer& offer = *entry.offer;
        if (&offer == offers().data()) {
            inside.clear();
            for (const Point point : m_groups[entry.group])
                if (m_window.contains(point + shift))
                    inside.push_back(point + shift);
        }
        double count = 0;
        for (const Point point : inside) {
            const double value = offer.layer->valueAt(point);
            if (std::isnan(value))
                continue;
            const std::size_t bin = offer.even.binOf(value);
            ++count;
            ++values[entry.evenAt() + bin];
            ++values[entry.equalAreaAt() + offer.equalArea.binOf(value)];
            if (offer.layer->isCategorical())
                ++values[entry.statisticsAt() + bin];
            else
                values[entry.statisticsAt()] += value;
        }
        values[entry.offset] = count;
        for (std::size_t i = entry.statisticsAt(); i < entry.end(); ++i)
            values[i] = count > 0 ? values[i] / count : std::numeric_limits<double>::quiet_NaN();
    }
}

void ShiftAssociation::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t i = 0; i < batch.size(); ++i) {
        throwIfStopped(stop);
        Random random(batch.seed(), batch.first() + i);
        Point step;
        do {
            step = {2 * random.uniform() - 1, 2 * random.uniform() - 1};
        } while (dot(step, step) > 1);
        tally(step * (m_window.mainSide() / 2), batch.row(i));
    }
}

// Dividing every (T − mean T)√n by the observed √n keeps their order, and leaves the observed T as it is.
std::vector<double> ShiftAssociation::comparable(const Entry& entry, std::size_t place,
                                                 const Replicates& replicates) const {
    std::vector<double> values = replicates.column(place);
    double sum = observed()[place];
    double count = 1;
    for (const double value : values) {
        if (!std::isnan(value)) {
            sum += value;
            ++count;
        }
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
        // Where both have no point in a category, that is a tie, however many points stayed.
        if (values[i] != 0 || observed()[place] != 0)
            values[i] = sum / count + (values[i] - sum / count) * std::sqrt(replicates.at(i, entry.offset) /
                                                                            observed()[entry.offset]);
    }
    return values;
}

double ShiftAssociation::available(const Entry& entry, std::size_t statistic) const {
    const HabitatOffer& offer = *entry.offer;
    return offer.layer->isCategorical() ? offer.even.areas[statistic] / offer.area : offer.mean;
}

} // namespace sympatry
