#include "model/run/scope.h"

#include "model/data/mismatch.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/fate_scope.h"
#include "model/run/habitat_scope.h"
#include "model/run/layer_cover.h"
#include "model/run/strata.h"
#include "model/settings/common_settings.h"

#include <numeric>

namespace sympatry {
namespace {

struct Outside {
    std::size_t count = 0;
    std::uint32_t firstRow = std::numeric_limits<std::uint32_t>::max();
    double farthest = 0;
};

void dropEmptyClasses(Scope& scope) {
    const std::vector<std::size_t> sizes = scope.pattern.classSizes();
    std::vector<Label> renumbered;
    QStringList kept;
    QStringList dropped;
    for (qsizetype i = 0; i < scope.classNames.size(); ++i) {
        renumbered.push_back(static_cast<Label>(kept.size()));
        (sizes[i] > 0 ? kept : dropped) << scope.classNames[i];
    }
    if (dropped.isEmpty())
        return;
    scope.warnings << QString("Left out, having no point in the window: %1.").arg(listed(dropped, 8));
    for (Label& label : scope.pattern.labels)
        label = renumbered[label];
    scope.classNames = kept;
    std::erase_if(scope.pattern.classNames,
                  [&](const std::string& name) { return dropped.contains(toQString(name)); });
    scope.pattern.classCount = static_cast<std::size_t>(kept.size());
}

/// Null if it has none.
std::shared_ptr<const Window> givenWindow(const ScopeSettings& settings, const QString& plot) {
    if (!settings.plotWindows)
        return settings.window;
    return settings.plotWindows->contains(plot) ? settings.plotWindows->at(plot) : nullptr;
}

std::shared_ptr<const Window> windowOfPlot(const DataSet& data, const ScopeSettings& settings,
                                           qsizetype plot) {
    if (auto given = givenWindow(settings, data.plots.names[plot]))
        return given;
    return std::make_shared<const Window>(
        Window::boundingBox(std::array{data.plots.bounds[plot].low, data.plots.bounds[plot].high}));
}

void settlePlotWindows(Scope& scope, const ScopeSettings& settings) {
    const DataSet& data = *scope.data;
    if (!settings.onlyPlot.isEmpty() && !data.plots.names.contains(settings.onlyPlot))
        refuse(QString("There is no plot %1. The plots are %2.")
                   .arg(inQuotes(settings.onlyPlot), listed(data.plots.names)),
               "--plot and --only-plot");
    scope.plotName = settings.onlyPlot;
    if (poolsPlots(data, settings))
        scope.plotWindows = plotWindowsOf(data, settings);
    if (!settings.plotWindows || data.plots.isEmpty())
        return;
    scope.windowIsGuessed = false;
    QStringList bare = scope.isPooled() ? data.plots.names : QStringList(settings.onlyPlot);
    bare.removeIf([&](const QString& name) { return settings.plotWindows->contains(name); });
    if (!bare.isEmpty())
        refuse(
            QString("No window is given for %1: %2. Add it to the file of windows, or leave those rows out.")
                .arg(counted(static_cast<std::size_t>(bare.size()), "plot"), listed(bare, 12)),
            "--plot-windows");
    QStringList unused;
    for (const auto& [name, window] : *settings.plotWindows)
        if (!data.plots.names.contains(name))
            unused << name;
    if (!unused.isEmpty())
        scope.warnings << QString("Left out, having a window but no point: plot %1.").arg(listed(unused, 12));
}

std::shared_ptr<const Scope> withinLayersInUse(const std::shared_ptr<const Scope>& whole,
                                               const NullSettings& null, Weighting weighting) {
    if (!infoOf(null.kind).followsHabitat() && weighting != Weighting::Covariates)
        return whole;
    const auto cut = cutToLayers(whole, layersIn(*whole->data, null.habitat),
                                 null.kind == NullKind::ToroidalShift ? CutShape::Rectangle : CutShape::Any);
    if (cut == whole)
        return whole;
    auto scope = std::make_shared<Scope>(*cut);
    dropEmptyClasses(*scope);
    return scope;
}

} // namespace

std::shared_ptr<const Window> windowOf(const DataSet& data, const ScopeSettings& settings) {
    if (const QStringList& plots = data.plots.names; !plots.isEmpty()) {
        if (plots.contains(settings.onlyPlot))
            return windowOfPlot(data, settings, plots.indexOf(settings.onlyPlot));
        std::vector<std::pair<double, qsizetype>> sides;
        for (qsizetype plot = 0; plot < plots.size(); ++plot) {
            const auto given = givenWindow(settings, plots[plot]);
            const Box& box = given ? given->bounds() : data.plots.bounds[plot];
            sides.emplace_back(std::min(box.width(), box.height()), plot);
        }
        const auto middle = sides.begin() + (plots.size() - 1) / 2;
        std::ranges::nth_element(sides, middle);
        return windowOfPlot(data, settings, middle->second);
    }
    if (settings.window)
        return settings.window;
    return std::make_shared<const Window>(Window::boundingBox(std::array{data.bounds.low, data.bounds.high}));
}

bool poolsPlots(const DataSet& data, const ScopeSettings& settings) {
    return !data.plots.isEmpty() && settings.onlyPlot.isEmpty();
}

std::vector<std::shared_ptr<const Window>> plotWindowsOf(const DataSet& data, const ScopeSettings& settings) {
    std::vector<std::shared_ptr<const Window>> windows(data.plots.bounds.size());
    for (qsizetype plot = 0; plot < data.plots.names.size(); ++plot)
        windows[plot] = windowOfPlot(data, settings, plot);
    return windows;
}

QStringList Scope::namesOf(std::span<const Label> labels) const {
    QStringList names;
    for (const Label label : labels)
        names << classNames[label];
    return names;
}

double Scope::area() const {
    double sum = isPooled() ? 0 : window->area();
    for (const auto& each : plotWindows)
        sum += each->area();
    return sum;
}

Window rectangularWindow(const Box& inFile, const MapFrame& frame) {
    Window window = Window::rectangle(inFile);
    if (!frame.projection)
        return window;
    if (inFile.low.y <= -90 || inFile.high.y >= 90 || inFile.width() >= 360)
        refuse(
            "The points are in longitude and latitude, so the window is in degrees too. It must stop short "
            "of the poles and not go right round the globe.",
            "--window");
    return Window::polygon(frame.toMap({{ringOf(inFile)}}));
}

Box boundsInFile(const Window& window, const MapFrame& frame) {
    if (!frame.projection)
        return window.bounds();
    const double middle = frame.projection->centre().x;
    const auto rounded = [](double degrees) { return std::round(degrees * 1e9) / 1e9; };
    Box box;
    for (const Segment& edge : window.outline().edges()) {
        const Point degrees = frame.toFile(edge.from);
        box.include({rounded(middle + std::remainder(degrees.x - middle, 360)), rounded(degrees.y)});
    }
    return box;
}

QString windowText(const Window& window, const QString& unit) {
    const Box& box = window.bounds();
    if (window.shape() == Window::Shape::Rectangle && unit == "m" && window.shorterSide() >= 10'000)
        return significant(box.width() / 1000, 4) + " × " + significant(box.height() / 1000, 4) + " km";
    if (window.shape() == Window::Shape::Rectangle)
        return withUnit(significant(box.width(), 4) + " × " + significant(box.height(), 4), unit);
    if (window.shape() == Window::Shape::Circle)
        return "circle of radius " + withUnit(significant(window.radius(), 4), unit);
    const std::map<Window::Origin, QString> kinds{{Window::Origin::Given, "polygon"},
                                                  {Window::Origin::Hull, "convex hull"},
                                                  {Window::Origin::Estimated, "estimated outline"},
                                                  {Window::Origin::Traced, "traced outline"},
                                                  {Window::Origin::Found, "found outline"}};
    const bool isInKilometres = unit == "m" && window.area() >= 1e8;
    const double area = isInKilometres ? window.area() / 1e6 : window.area();
    const bool isLong = area >= 1e4 && area < 1e18;
    const QString number =
        isLong ? countText(static_cast<std::size_t>(std::llround(area))) : significant(area, 4);
    const QString side = isInKilometres ? "km" : unit;
    return kinds.at(window.origin()) + " of " + number + " " + (side.isEmpty() ? "units" : side) + "²";
}

std::shared_ptr<const Window> statedWindowOf(const DataSet& data) {
    const std::optional<Box>& limits = data.source->window;
    return limits ? std::make_shared<const Window>(rectangularWindow(*limits, data.frame)) : nullptr;
}

std::shared_ptr<const Scope> makeScope(std::shared_ptr<const DataSet> data, const ScopeSettings& settings) {
    if (data->units)
        refuse(QString("%1 holds polygons, and this analysis is for points. Centroids cannot stand in for "
                       "areas: use the areal tests.")
                   .arg(data->fileName()),
               "sympatry areal --help");
    auto scope = std::make_shared<Scope>(Scope{.data = std::move(data)});
    const DataSet& all = *scope->data;
    scope->window = windowOf(all, settings);
    scope->windowIsGuessed = !settings.window;
    settlePlotWindows(*scope, settings);
    if (settings.classes && settings.classes->isEmpty())
        refuse("Every class is switched off. Tick the classes to analyse.");

    std::vector<std::optional<Label>> kept(all.pattern.classCount);
    for (const QString& name : settings.classes.value_or(all.classNames)) {
        const Label label = all.labelOf(name);
        if (kept[label])
            refuse(QString("The class %1 is listed twice. List each class once.").arg(inQuotes(name)),
                   "--keep");
        kept[label] = static_cast<Label>(scope->classNames.size());
        scope->classNames << all.classNames[label];
    }

    Pattern& pattern = scope->pattern;
    pattern.classCount = static_cast<std::size_t>(scope->classNames.size());
    pattern.surface = all.pattern.surface;
    Outside outside;
    const qsizetype onlyPlot = all.plots.names.indexOf(settings.onlyPlot);
    for (std::size_t i = 0; i < all.pattern.size(); ++i) {
        const std::uint32_t plot = all.plots.of(all.rows[i]);
        const std::optional<Label> label = kept[all.pattern.labels[i]];
        if (!label || (onlyPlot >= 0 && plot != onlyPlot))
            continue;
        const Window& window = scope->isPooled() ? *scope->plotWindows[plot] : *scope->window;
        if (!window.contains(all.pattern.points[i])) {
            outside = {outside.count + 1, std::min(outside.firstRow, all.rows[i]),
                       settings.clip ? 0
                                     : std::max(outside.farthest,
                                                window.outline().distanceToBoundary(all.pattern.points[i]))};
            continue;
        }
        pattern.points.push_back(all.pattern.points[i]);
        pattern.labels.push_back(*label);
        scope->rows.push_back(all.rows[i]);
    }
    if (pattern.size() + outside.count == 0)
        refuse("This plot has no point of the classes that are switched on. Choose another.", "--only-plot");
    if (pattern.size() == 0)
        refuse(QString("All %1 of %2 lie outside the window. %3")
                   .arg(counted(outside.count, "point"), all.fileName(),
                        mismatchText(all, scope->window->outline())),
               "--window");
    if (outside.count > 0 && !settings.clip)
        refuse(QString("%1 outside the window (first: %2), by up to %3. Enlarge the window, or clip the "
                       "points to it.")
                   .arg(counted(outside.count, "point lies", "points lie"),
                        all.table().locate(outside.firstRow),
                        withUnit(significant(outside.farthest), all.frame.unit)),
               "--window and --clip");
    if (outside.count > 0)
        scope->warnings << QString("Left out %1 outside the window.").arg(counted(outside.count, "point"));
    dropEmptyClasses(*scope);
    for (const QString& name : scope->classNames)
        pattern.classNames.push_back(name.toStdString());
    return scope;
}

std::shared_ptr<const Scope> makeTestScope(std::shared_ptr<const DataSet> data, const Settings& settings,
                                           Weighting weighting) {
    return withinLayersInUse(makeScope(std::move(data), settings.scope), settings.null, weighting);
}

std::shared_ptr<const Scope> makePairScope(std::shared_ptr<const DataSet> data, const Settings& settings,
                                           Weighting weighting) {
    auto whole = asksOfFateColumn(*data, settings.focus)
                     ? withinLayersInUse(makeFateScope(*data, settings), settings.null, weighting)
                     : makeTestScope(std::move(data), settings, weighting);
    if (settings.focus.to != Focus::rest || whole->data->classNames.contains(Focus::rest))
        return whole;
    if (settings.focus.from.isEmpty() || whole->classNames.size() < 2)
        refuse("All the others need a first class to stand against, and at least one class beside it.",
               "--from");
    const Label first = whole->labelOf(settings.focus.from);
    Scope scope = *whole;
    for (Label& label : scope.pattern.labels)
        label = label == first ? 0 : 1;
    scope.classNames = {whole->classNames[first], Focus::rest};
    scope.pattern.classCount = 2;
    scope.pattern.classNames = {whole->pattern.classNames[first], Focus::rest.toStdString()};
    return std::make_shared<const Scope>(std::move(scope));
}

Label Scope::labelOf(const QString& className) const {
    if (className == Focus::rest && classNames.contains(className))
        return static_cast<Label>(classNames.indexOf(className));
    const qsizetype index = classNames.indexOf(data->classNames[data->labelOf(className)]);
    if (index < 0)
        refuse(QString("The class %1 is left out, or has no point in the window. Choose among %2.")
                   .arg(inQuotes(className), listed(classNames)));
    return static_cast<Label>(index);
}

ClassPair Scope::classPair(const Focus& focus) const {
    if (focus.from.isEmpty() && !focus.to.isEmpty())
        refuse("Distances to a class must also start from one.", "--from");
    ClassPair pair;
    if (!focus.from.isEmpty())
        pair.from = labelOf(focus.from);
    if (focus.isPair())
        pair.to = labelOf(focus.to);
    return pair;
}

NullModel Scope::nullModel(const NullSettings& settings) const {
    NullModel null{.kind = settings.kind, .bandwidth = settings.bandwidth};
    null.scattersUnfitted = data->columns.meaning == ClassMeaning::Species;
    if (infoOf(null.kind).followsHabitat())
        null.habitat = habitatModelOf(*this, settings.habitat);
    if (!settings.isRestricted())
        return null;
    if (settings.restriction)
        for (const std::uint32_t row : rows)
            null.restricted.push_back((*settings.restriction)[row]);
    if (std::ranges::count(null.restricted, true) == 0)
        refuse(
            "The restriction set holds none of the analysed points. Add the points that keep their labels: a "
            "selection on the map, whole classes, a condition or a polygon file.",
            "--restrict and --restrict-region");
    return null;
}

NullModel Scope::stratifiedNull(const Settings& settings) const {
    NullModel null = nullModel(settings.null);
    // One class is tested against its own fit, for which nothing can stand in.
    if (!settings.focus.from.isEmpty() && !settings.focus.isPair())
        null.scattersUnfitted = false;
    const QString& name = settings[labelStrata];
    if (name.isEmpty() || infoOf(null.kind).movesPoints())
        return null;
    null.strata = strataOfRows(data->table(), name, rows);
    return null;
}

std::shared_ptr<const Window> groundOf(const DataSet& data, const ScopeSettings& settings) {
    if (data.plots.isEmpty())
        return windowOf(data, settings);
    Box box = windowOf(data, settings)->bounds();
    for (const auto& window : plotWindowsOf(data, settings)) {
        box.include(window->bounds().low);
        box.include(window->bounds().high);
    }
    return std::make_shared<const Window>(Window::boundingBox(std::array{box.low, box.high}));
}

} // namespace sympatry
