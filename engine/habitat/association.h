#pragma once

#include "engine/habitat/patches.h"
#include "engine/inference/envelope.h"
#include "engine/patterns/pattern.h"
#include "engine/simulation.h"

namespace sympatry {

/// Increasing. The last bin takes in its upper edge.
struct LayerBins {
    std::vector<double> edges;
    std::vector<double> areas;

    std::size_t size() const { return areas.size(); }
    std::size_t binOf(double value) const { return intervalOf(edges, value); }
};

/// What a layer offers within the window.
struct HabitatOffer {
    HabitatOffer(std::shared_ptr<const Layer> own, const Window& window);

    /// One for a numeric layer, or one for each category.
    std::size_t statistics() const { return layer->isCategorical() ? even.size() : 1; }

    std::shared_ptr<const Layer> layer;
    double area = 0;
    double mean = 0;
    double deviation = 0;
    /// Of equal width, and of about equal area. For categories, each is a bin of both.
    LayerBins even;
    LayerBins equalArea;
};

/// Whether classes lie on some layers otherwise than chance would have it.
class AssociationSimulation : public Simulation {
public:
    /// One class on one layer. In a replicate it has the points that count, its statistics, and its share in
    /// each bin of both kinds.
    struct Entry {
        std::size_t group;
        const HabitatOffer* offer;
        std::size_t offset;

        std::size_t statisticsAt() const { return offset + 1; }
        std::size_t evenAt() const { return statisticsAt() + offer->statistics(); }
        std::size_t equalAreaAt() const { return evenAt() + offer->even.size(); }
        std::size_t end() const { return equalAreaAt() + offer->equalArea.size(); }
    };

    std::size_t width() const final { return m_entries.back().end(); }
    /// Layer by layer within each group.
    const std::vector<Entry>& entries() const { return m_entries; }
    std::span<const double> observed() const { return m_observed; }

    /// For one value of an entry, the replicates in a form that can be ranked with the observed one. NaN
    /// where there is none.
    virtual std::vector<double> comparable(const Entry& entry, std::size_t place,
                                           const Replicates& replicates) const = 0;
    /// What a statistic would be without any association.
    virtual double available(const Entry& entry, std::size_t statistic) const = 0;

protected:
    AssociationSimulation(const Layers& layers, const Window& window, std::size_t groups);

    const std::vector<HabitatOffer>& offers() const { return m_offers; }
    void setObserved(std::vector<double> values) { m_observed = std::move(values); }

private:
    std::vector<HabitatOffer> m_offers;
    std::vector<Entry> m_entries;
    std::vector<double> m_observed;
};

/// Random shifts with variance correction (Mrkvička et al. 2021). All the points move by one vector, uniform
/// in a disc of half the window's shorter side, and those that leave the window or the data are dropped. The
/// statistic T is the layer's mean at the n points that stay, or each category's share of them, and (T − mean
/// T)√n is ranked. It is approximate, and weak against a gradient that runs across the whole window.
class ShiftAssociation final : public AssociationSimulation {
public:
    /// The window must outlive the simulation.
    ShiftAssociation(const Layers& layers, const Window& window, std::vector<std::vector<Point>> groups);

    std::size_t batchSize() const override { return 16; }
    void simulate(Batch& batch, const std::stop_token& stop) const override;
    std::vector<double> comparable(const Entry& entry, std::size_t place,
                                   const Replicates& replicates) const override;
    double available(const Entry& entry, std::size_t statistic) const override;

private:
    void tally(Point shift, std::span<double> values) const;

    const Window& m_window;
    std::vector<std::vector<Point>> m_groups;
};

} // namespace sympatry
