#include "views/map/map_scene.h"

#include "model/analyses/areal/areal_options.h"
#include "model/analyses/groups/group_options.h"
#include "model/data/fate_classes.h"
#include "model/document/document.h"
#include "model/run/scope.h"
#include "model/settings/habitat_settings.h"

namespace sympatry {

MapScene MapScene::of(const Document& document, bool highlight) {
    MapScene scene = of(document.data(), document.settings(), highlight);
    scene.selected = document.selection();
    return scene;
}

MapScene MapScene::of(std::shared_ptr<const DataSet> data, const Settings& settings, bool highlight) {
    MapScene scene{.data = std::move(data)};
    if (!scene.data)
        return scene;

    scene.window = windowOf(*scene.data, settings.scope);
    if (poolsPlots(*scene.data, settings.scope))
        scene.plotWindows = plotWindowsOf(*scene.data, settings.scope);
    else if (const qsizetype plot = scene.data->plots.names.indexOf(settings.scope.onlyPlot); plot >= 0)
        scene.plot = plot;
    scene.facets = !scene.plotWindows.empty();
    scene.markers = markersFor(scene.data->classSizes);
    const QStringList shown = settings.scope.classes.value_or(scene.data->classNames);
    const Focus& focus = settings.focus;
    // Every class has a part in a question about fates.
    const bool fadesOthers = highlight && !fatesBesideClasses(*scene.data).contains(focus.from);
    for (const QString& name : scene.data->classNames) {
        const bool inFocus = !fadesOthers || focus.includes(name);
        scene.emphasis.push_back(shown.contains(name) ? (inFocus ? Emphasis::Full : Emphasis::Faint)
                                                      : Emphasis::Hidden);
    }
    if (settings.null.isRestricted())
        scene.restricted = settings.null.restriction;
    if (scene.data->layerNames().contains(settings[shownLayer]))
        scene.habitat = &scene.data->layerCalled(settings[shownLayer]);
    scene.hasContours = settings[showsContours];
    scene.network = settings[groupNetwork];
    scene.positives = settings[positiveUnits];
    scene.shadedRadius = settings[sympatry::shadedRadius];
    return scene;
}

Box MapScene::extent() const {
    if (!plotWindows.empty()) {
        Point size;
        for (const auto& each : plotWindows)
            size = {std::max(size.x, each->bounds().width()), std::max(size.y, each->bounds().height())};
        return {{}, size};
    }
    Box box = plot ? data->plots.bounds[*plot] : data->bounds;
    box.include(window->bounds().low);
    box.include(window->bounds().high);
    if (network) {
        box.include(network->bounds().low);
        box.include(network->bounds().high);
    }
    if (overlay.discs && overlay.discs->marked) {
        const auto& disc = *overlay.discs->marked;
        box.include(disc.centre - Point{disc.radius, disc.radius});
        box.include(disc.centre + Point{disc.radius, disc.radius});
    }
    return box;
}

std::vector<std::size_t> MapScene::pointsAt(Point place, double reach) const {
    if (data->units) {
        const auto unit = data->units->unitAt(place);
        return unit ? std::vector<std::size_t>{*unit} : std::vector<std::size_t>();
    }
    // The points are sorted by x.
    const std::vector<Point>& points = data->pattern.points;
    std::vector<std::size_t> found;
    double nearest = reach;
    auto i = static_cast<std::size_t>(std::ranges::lower_bound(points, place.x - reach, {}, &Point::x) -
                                      points.begin());
    for (; i < points.size() && points[i].x <= place.x + reach; ++i) {
        if (!shows(i))
            continue;
        if (const double distance = length(points[i] - place); distance < nearest) {
            nearest = distance;
            found = {i};
        } else if (!found.empty() && points[i] == points[found.front()]) {
            found.push_back(i);
        }
    }
    return found;
}

MapScene::Emphasis MapScene::emphasisOf(std::size_t point) const {
    const Emphasis ofClass = shows(point) ? emphasis[data->pattern.labels[point]] : Emphasis::Hidden;
    const bool fades = ofClass == Emphasis::Full && !window->contains(data->pattern.points[point]);
    return fades ? Emphasis::Faint : ofClass;
}

void MapScene::setOverlay(MapLayers added) {
    overlay = std::move(added);
    if (overlay.intensity)
        habitat = nullptr;
    if (overlay.discs && overlay.discs->data != data)
        overlay.discs = nullptr;
    if (overlay.sizes && (overlay.sizes->data != data || overlay.sizes->largest == 0))
        overlay.sizes = nullptr;
    if (overlay.ratios && overlay.ratios->data != data)
        overlay.ratios = nullptr;
    if (!overlay.ratios)
        return;
    const Focus& focus = overlay.ratios->classes;
    for (qsizetype label = 0; label < data->classNames.size(); ++label) {
        const QString& name = data->classNames[label];
        if (emphasis[label] != Emphasis::Hidden)
            emphasis[label] = focus.includes(name) ? Emphasis::Full : Emphasis::Hidden;
        markers[label].colour = QColor(0xa8a8a8);
    }
}

std::size_t MapScene::facetCount() const {
    return plotWindows.empty() ? shownClasses().size() : plotWindows.size();
}

std::vector<Label> MapScene::shownClasses() const {
    std::vector<Label> labels;
    for (std::size_t label = 0; label < emphasis.size(); ++label)
        if (emphasis[label] != Emphasis::Hidden)
            labels.push_back(static_cast<Label>(label));
    return labels;
}

std::vector<Stack> stacksOf(const Pattern& pattern) {
    std::vector<Stack> stacks;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        if (i == 0 || pattern.points[i - 1] != pattern.points[i] ||
            pattern.labels[i - 1] != pattern.labels[i])
            stacks.push_back({i, 0});
        ++stacks.back().count;
    }
    std::ranges::stable_sort(stacks, std::greater(), &Stack::count);
    return stacks;
}

} // namespace sympatry
