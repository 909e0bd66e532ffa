#pragma once

#include "engine/simulation.h"
#include "model/data/positives.h"
#include "model/page_id.h"
#include "model/run/map_layers.h"
#include "model/settings/settings.h"

#include <functional>

namespace sympatry {

/// One map, real or simulated, with its curve and one number.
struct Realisation {
    /// Good only for drawing.
    std::shared_ptr<const DataSet> data;
    std::shared_ptr<const Positives> positives;
    std::vector<double> curve;
    double statistic = 0;
    /// For shuffled marks.
    std::shared_ptr<const MapLayers::Sizes> sizes = {};
};

/// The null model's simulations one at a time: of the selected classes, with
/// their curve and mean nearest-neighbour distance; for the neighbour table, of all classes with the selected
/// cell's count and no curve; or of the positive units, with the PAPF and Moran's I.
struct Realisations {
    Settings settings;
    QString title;
    QString curveName;
    QString statisticName;
    std::vector<double> distances;
    Realisation observed;
    /// May be called on any thread.
    std::function<Realisation(std::size_t replicate)> simulated;
};

std::shared_ptr<const Realisations> realisationsOf(const std::shared_ptr<const DataSet>& data,
                                                   const Settings& settings, PageId page);

} // namespace sympatry
