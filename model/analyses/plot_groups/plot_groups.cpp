#include "model/analyses/plot_groups/plot_groups.h"

#include "engine/statistics/curves/plot_comparison.h"
#include "model/analyses/curve/curve_options.h"
#include "model/analyses/curve/heavy_points.h"
#include "model/analyses/plot_groups/group_cautions.h"
#include "model/format.h"
#include "model/run/marks.h"
#include "model/settings/common_settings.h"
#include "model/settings/habitat_settings.h"

namespace sympatry {
namespace {

constexpr Concern plotsWithoutGroup{"plots-without-group", Weight::ForTheRecord};
constexpr Concern distancesNotCompared{"distances-not-compared", Weight::ForTheRecord};

const HabitatSetting weightingLayers(HabitatSetting::Squares::Offered, [](const Settings& all) {
    return all[curveWeighting] == Weighting::Covariates;
});

/// Empty for a plot that has none. Throws InputError for plots that are in several.
QStringList groupOfEachPlot(const DataSet& data, const Column& column) {
    QStringList groups(data.plots.names.size());
    QStringList torn;
    for (const std::uint32_t row : data.rows) {
        QString& group = groups[data.plots.of(row)];
        if (isMissing(column.at(row)))
            continue;
        if (const QString own = toQString(column.at(row)); group.isEmpty())
            group = own;
        else if (group != own && !torn.contains(data.plots.names[data.plots.of(row)]))
            torn << data.plots.names[data.plots.of(row)];
    }
    if (!torn.isEmpty())
        refuse(QString("A plot must be in one group, and %1 has several values in plot %2. Correct the file, "
                       "or choose another column.")
                   .arg(inQuotes(column.name()), listed(torn, 12)),
               "--plot-group");
    return groups;
}

/// In the order of their names. Throws InputError unless there are two or more, each of several plots.
std::vector<GroupOfPlots> groupsOf(const std::vector<PlotScope>& plots, const QStringList& groupOf,
                                   const QString& column, Cautions& cautions) {
    std::vector<GroupOfPlots> groups;
    QStringList ungrouped;
    for (const PlotScope& plot : plots) {
        const QString& name = groupOf[static_cast<qsizetype>(plot.number)];
        const auto group = std::ranges::find(groups, name, &GroupOfPlots::name);
        if (name.isEmpty())
            ungrouped << plot.name();
        else if (group == groups.end())
            groups.push_back({name, {plot}});
        else
            group->plots.push_back(plot);
    }
    std::ranges::sort(groups, naturallyBefore, &GroupOfPlots::name);
    if (!ungrouped.isEmpty())
        cautions.add(plotsWithoutGroup,
                     QString("Left out, having no group: plot %1.").arg(listed(ungrouped, 40)));
    QStringList single;
    for (const GroupOfPlots& group : groups)
        if (group.plots.size() < 2)
            single << inQuotes(group.name);
    if (groups.size() < 2 || single.size() == std::ssize(groups))
        refuse(QString("Column %1 must make at least two groups, and put several plots into each. "
                       "Choose another.")
                   .arg(inQuotes(column)),
               "--plot-group");
    if (!single.isEmpty())
        refuse(QString("Each group needs two plots with a curve, to show how its plots vary, and there is "
                       "only one in %1. "
                       "Leave that plot out, or choose another column.")
                   .arg(listed(single, 12)),
               "--plot-group");
    return groups;
}

Cautions untestedDistanceCautions(const PlotComparison& comparison, const std::vector<double>& distances) {
    auto untested = std::ranges::count_if(distances, [](double r) { return r > 0; });
    for (const std::size_t i : comparison.testedDistances())
        untested -= distances[i] > 0 ? 1 : 0;
    if (untested == 0)
        return {};
    return {distancesNotCompared,
            {QString("At %1 some plot has no value of the function. The test leaves them out.")
                 .arg(counted(static_cast<std::size_t>(untested), "distance"))}};
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    if (!poolsPlots(*data, settings.scope))
        refuse("Groups of plots are compared across all the plots. Choose their column, and all of them in "
               "the list of plots.",
               "--plot");
    if (settings[plotGroupColumn].isEmpty())
        refuse("Choose the column that puts the plots into groups, such as a treatment.", "--plot-group");
    const QStringList groupOf = groupOfEachPlot(*data, data->table().column(settings[plotGroupColumn]));
    // Only the observed curves are used, so any null model that suits them will do.
    Settings curve = settings.withoutLimit();
    curve.null.kind =
        infoOf(curve[curveFunction]).subject == CurveSubject::Places ? NullKind::Csr : usualCurveNull(curve);
    Cautions cautions;
    std::shared_ptr<const Scope> scope;
    if (curve.null.kind == NullKind::Marks) {
        const MarkedScope marked = makeMarkedScope(data, curve);
        scope = marked.scope;
        cautions += marked.cautions;
    } else {
        scope = makePairScope(data, curve, curve[curveWeighting]);
    }
    const PlotCurves curves(*scope, curve, stop);
    PlotGroupsResult start;
    start.scope = scope;
    start.request = curves.curve->request();
    const std::vector<GroupOfPlots> groups =
        groupsOf(curves.plots, groupOf, settings[plotGroupColumn], cautions);
    cautions += curves.cautions;
    cautions += dataCautions(*scope);
    cautions += windowCautions(*scope);
    cautions += heavyPointCautions(*scope, curve, start.request.classes);
    cautions += designCautions(groups, start.request);

    std::vector<const SimulatedCurve*> plots;
    std::vector<Label> labels;
    std::vector pools(groups.size(), CurvePool(start.request));
    for (const PooledCurve::Part& part : curves.curve->parts()) {
        const auto group =
            std::ranges::find(groups, groupOf[static_cast<qsizetype>(part.plot)], &GroupOfPlots::name);
        if (group == groups.end())
            continue;
        plots.push_back(part.curve.get());
        labels.push_back(static_cast<Label>(group - groups.begin()));
        pools[labels.back()].add(part.curve->observed(), part.curve->denominators());
    }
    const auto comparison =
        std::make_shared<const PlotComparison>(plots, labels, groups.size(), settings[curveSimulations]);
    cautions += untestedDistanceCautions(*comparison, start.request.distances);
    start.comparison = comparison;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        QStringList names;
        for (const PlotScope& plot : groups[i].plots)
            names << plot.name();
        start.groups.push_back(
            {groups[i].name, names, curveOf(pools[i].values()), comparison->differenceOf(i), {}});
    }
    const auto summarise = [start, alpha = settings.alpha](const Progress& progress) {
        auto result = std::make_shared<PlotGroupsResult>(start);
        // A part of the list is no fair sample.
        const bool isFair = !start.comparison->isEnumerated() || progress.state == Progress::State::Complete;
        const std::vector<Envelope> envelopes =
            start.comparison->envelopes(isFair ? progress.replicates : Replicates(), alpha);
        result->p = envelopes.front().p;
        for (std::size_t i = 0; i < envelopes.size(); ++i)
            result->groups[i].envelope = envelopes[i];
        if (result->p && *result->p <= alpha)
            result->cautions += differenceCautions(start.request.function);
        return result;
    };
    return {comparison, comparison->replicates(), settings, cautions, summarise};
}

} // namespace

const ColumnOption
    plotGroupColumn({.group = "plots",
                     .key = "group",
                     .flag = "plot-group",
                     .value = "COLUMN",
                     .help = "compare the groups of plots that this column makes",
                     .label = "Grou&ps",
                     .tip = "The column that puts whole plots into groups, such as a treatment"});
const ColumnOption shownPlotGroup({.group = "plots", .key = "shown_group", .isShared = true});

void addPlotGroups(Registry& registry) {
    static const Analysis analysis{.id = "plot-groups",
                                   .pages = {plotsPage},
                                   .settings = {&plotGroupColumn, &curveFunction, &markedFocusSetting,
                                                &curveCorrection, &curveDistances, &curveWeighting,
                                                &curveKernelWidth, &markColumn, &weightingLayers,
                                                &curveBandwidth, &curveSimulations, &seedOption},
                                   .prepare = prepare,
                                   .exports = {.plot = "Difference",
                                               .plotValues = "Differences",
                                               .simulations = "Shuffled Differences",
                                               .secondPlot = "Curves",
                                               .longTable = "Long Table"},
                                   .canPool = true};
    static const Analysis onRequest = [] {
        Analysis own = analysis;
        own.isAskedFor = [](const Settings& all) { return !all[plotGroupColumn].isEmpty(); };
        return own;
    }();
    registry.analyses.push_back(&analysis);
    registry.pages.push_back({.id = plotsPage,
                              .name = "Plots",
                              .question = "Do plots differ?",
                              .shortcut = 0,
                              .needs = Needs::Plots,
                              .subject = [](const Settings& all) -> QString {
                                  return toQString(infoOf(all[curveFunction]).id) + ", " + all.focus.text() +
                                         ", by " + all[plotGroupColumn];
                              },
                              .help = [](const Settings&) { return HelpTopic{"many", "Do plots differ?"}; },
                              .ownNull = "This page shuffles whole plots between the groups.",
                              .viewSettings = {&shownPlotGroup},
                              .introduction = [](const Settings&) { return QString(); },
                              .tableName = "Groups"});
    std::ranges::find(registry.commands, "curve", &Command::name)->analyses.push_back(&onRequest);
}

} // namespace sympatry
