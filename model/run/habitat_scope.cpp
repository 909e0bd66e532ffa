#include "model/run/habitat_scope.h"

#include "model/format.h"
#include "model/messages.h"
#include "model/run/layer_cover.h"

namespace sympatry {
namespace {

constexpr Concern layerHasGaps{"layer-has-gaps", Weight::ForTheRecord};
constexpr Concern cutToCover{"cut-to-layers", Weight::CouldChange};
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

Cautions gapCautions(const Scope& scope, const HabitatLayer& layer) {
    const auto without = static_cast<std::size_t>(std::ranges::count_if(
        scope.pattern.points, [&](Point point) { return std::isnan(layer.layer->valueAt(point)); }));
    const double share = Availability(layer.layer, *scope.window).area / scope.window->area();
    if (share >= 0.999 && without == 0)
        return {};
    return {layerHasGaps,
            {QString("The layer %1 covers %2 of the window, and %3 no value in it. Its own test, and any "
                     "model that has it, use only that part.")
                 .arg(inQuotes(layer.name()), percent(std::floor(1000 * share) / 1000),
                      counted(without, "point has", "points have"))}};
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

Cautions cutCautions(const Scope& scope) {
    if (!scope.uncut)
        return {};
    const auto shareKept = [](auto part, auto whole) {
        return static_cast<double>(part) / static_cast<double>(whole);
    };
    const Scope& whole = *scope.uncut;
    const bool isSlight = shareKept(scope.area(), whole.area()) > 0.98 &&
                          shareKept(scope.pattern.size(), whole.pattern.size()) > 0.98;
    std::vector<FollowUp> remedies;
    if (scope.data->plots.isEmpty())
        remedies.push_back({"Keep to That Part", "Make it the window of every question",
                            [window = scope.window](Settings& all) {
                                all.scope.window = window;
                                all.scope.clip = true;
                            }});
    const bool isRectangle = !scope.isPooled() && scope.window->shape() == Window::Shape::Rectangle;
    Cautions found;
    found.add({cutToCover.id, isSlight ? Weight::ForTheRecord : cutToCover.weight},
              QString("The layers have gaps, so the answer is for %1. Left out: %2.")
                  .arg(isRectangle ? "the largest rectangle that they cover" : "the part that they cover",
                       lossText(scope)),
              remedies);
    return found;
}

Cautions layerCautions(const Scope& scope, const HabitatChoice& choice, const Focus& focus) {
    Cautions found;
    const std::vector<HabitatLayer> used = usedLayers(*scope.data, choice);
    for (const HabitatLayer& each : used) {
        std::vector<FollowUp> remedies;
        if (used.size() > 1)
            remedies.push_back(
                {"Switch the Layer Off", "Use only the other layers",
                 [name = each.name()](Settings& all) { all.null.habitat.unusedLayers << name; }});
        if (!scope.uncut)
            found += gapCautions(scope, each);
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
