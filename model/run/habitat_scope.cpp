#include "model/run/habitat_scope.h"

#include "model/format.h"
#include "model/messages.h"

namespace sympatry {
namespace {

constexpr Concern layerHasGaps{"layer-has-gaps", Weight::ForTheRecord};
constexpr Concern distancesCrossGaps{"distances-cross-gaps", Weight::CouldChange};
constexpr Concern layerFromClass{"layer-from-class", Weight::CouldChange};

constexpr Reference waagepetersen2007{"Waagepetersen 2007",
                                      "Waagepetersen RP (2007) An estimating function approach to inference "
                                      "for inhomogeneous Neyman–Scott processes. Biometrics 63:252–258."};

std::vector<HabitatLayer> usedLayers(const DataSet& data, const HabitatChoice& choice) {
    std::vector<HabitatLayer> used = data.habitat;
    std::erase_if(used,
                  [&](const HabitatLayer& layer) { return choice.unusedLayers.contains(layer.name()); });
    return used;
}

} // namespace

bool hasLayers(const DataSet& data, const HabitatChoice& choice) {
    return !usedLayers(data, choice).empty();
}

Layers layersIn(const DataSet& data, const HabitatChoice& choice) {
    Layers layers;
    for (const HabitatLayer& each : usedLayers(data, choice))
        layers.push_back(each.layer);
    if (layers.empty())
        refuse(data.habitat.empty() ? "This needs a habitat layer, such as a map of elevation, soil or "
                                      "vegetation. Add one, or drop its file on the map."
                                    : "Every layer is switched off. Tick those to use.",
               "--covariate");
    return layers;
}

std::shared_ptr<const HabitatModel> habitatModelOf(const Scope& scope, const HabitatChoice& choice) {
    return {new HabitatModel(layersIn(*scope.data, choice), *scope.window,
                             choice.hasSquares ? HabitatModel::Squares::Yes : HabitatModel::Squares::No),
            [window = scope.window](const HabitatModel* model) { delete model; }};
}

Cautions layerCautions(const Scope& scope, const HabitatChoice& choice, const Focus& focus, LayerUse use) {
    Cautions found;
    const std::vector<HabitatLayer> used = usedLayers(*scope.data, choice);
    for (const HabitatLayer& each : used) {
        std::vector<FollowUp> remedies;
        if (used.size() > 1)
            remedies.push_back(
                {"Switch the Layer Off", "Use only the other layers",
                 [name = each.name()](Settings& all) { all.null.habitat.unusedLayers << name; }});
        const auto without = static_cast<std::size_t>(std::ranges::count_if(
            scope.pattern.points, [&](Point point) { return std::isnan(each.layer->valueAt(point)); }));
        const double share = Availability(each.layer, *scope.window).area / scope.window->area();
        const QString gaps =
            QString("The layer %1 covers %2 of the window, and %3 no value in it. Its own test, "
                    "and any model that has it, use only that part.")
                .arg(inQuotes(each.name()), percent(std::floor(1000 * share) / 1000),
                     counted(without, "point has", "points have"));
        if (share < 0.98 && use == LayerUse::WithDistances)
            found.add(
                distancesCrossGaps,
                gaps + " Distances are still measured in the whole window, so set one that the layer covers.",
                remedies);
        else if (share < 0.999 || without > 0)
            found.add(layerHasGaps, gaps);
        if (!each.ofClass.isEmpty() && focus.includes(each.ofClass) &&
            scope.classNames.contains(each.ofClass))
            found.add(layerFromClass,
                      QString("The layer %1 is made from %2, so that class follows it by definition. Choose "
                              "another class, or another layer.")
                          .arg(inQuotes(each.name()), each.ofClass),
                      remedies);
    }
    return found;
}

void describeLayers(Methods& methods, const DataSet& data, const HabitatChoice& choice) {
    QStringList parts;
    for (const HabitatLayer& each : usedLayers(data, choice)) {
        const Point cell = each.layer->raster.cellSize();
        parts << QString("%1 (%2; cells of %3)")
                     .arg(each.name(), each.origin,
                          withUnit(significant(cell.x) + " × " + significant(cell.y), data.frame.unit));
    }
    methods.add("Habitat was described by " + listed(parts) + ". A point took the value of its cell.");
}

void describeHabitatModel(Methods& methods, const DataSet& data, const HabitatChoice& choice) {
    describeLayers(methods, data, choice);
    methods.add(QString("Log intensity was linear in these layers%1, and fitted by maximising the Poisson "
                        "likelihood (%2).")
                    .arg(choice.hasSquares ? " and the squares of the numeric ones" : "",
                         methods.cite(waagepetersen2007)));
}

} // namespace sympatry
