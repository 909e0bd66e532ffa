#include "model/analyses/plot_groups/plot_groups.h"

#include "engine/statistics/curves/plot_comparison.h"
#include "model/analyses/curve/curve_options.h"
#include "model/format.h"
#include "model/run/marks.h"
#include "model/settings/common_settings.h"
#include "model/settings/habitat_settings.h"

#include <numeric>

namespace sympatry {
namespace {

constexpr Concern plotsWithoutGroup{"plots-without-group", Weight::ForTheRecord};
constexpr Concern plotsTakenAsAlike{"plots-taken-as-alike", Weight::ForTheRecord};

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

Envelope partOf(const Envelope& joined, std::size_t first, std::size_t count) {
    const auto part = [=](const Curve& curve) {
        const auto own = std::span(curve).subspan(first, count);
        return Curve(own.begin(), own.end());
    };
    Envelope own{.mean = part(joined.mean),
                 .pointwise = {part(joined.pointwise.lower), part(joined.pointwise.upper)},
                 .global = {part(joined.global.lower), part(joined.global.upper)},
                 .p = joined.p};
    for (const Departure& departure : joined.departures)
        for (std::size_t i = std::max(departure.first, first); i <= departure.last && i < first + count; ++i)
            own.addDeparture(departure.side, i - first);
    return own;
}

double swapsOfEqualGroups(const std::vector<PlotGroupsResult::Group>& groups) {
    std::map<qsizetype, double> seen;
    double swaps = 1;
    for (const auto& group : groups)
        swaps *= ++seen[group.plots.size()];
    return swaps;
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
    const auto scope = curve.null.kind == NullKind::Marks ? makeMarkedScope(data, curve).scope
                                                          : makePairScope(data, curve, curve[curveWeighting]);
    const auto curves = std::make_shared<const PlotCurves>(*scope, curve, stop);
    Cautions cautions = curves->cautions;
    cautions += dataCautions(*scope);
    cautions += windowCautions(*scope);
    QStringList names;
    QStringList ungrouped;
    for (const PlotScope& plot : curves->plots) {
        if (const QString& group = groupOf[static_cast<qsizetype>(plot.number)]; group.isEmpty())
            ungrouped << plot.name();
        else if (!names.contains(group))
            names << group;
    }
    std::ranges::sort(names, naturallyBefore);
    if (!ungrouped.isEmpty())
        cautions.add(plotsWithoutGroup,
                     QString("Left out, having no group: plot %1.").arg(listed(ungrouped, 40)));
    if (names.size() < 2 || names.size() + ungrouped.size() == std::ssize(curves->plots))
        refuse(QString("Column %1 must make at least two groups, and put several plots into one of them. "
                       "Choose another.")
                   .arg(inQuotes(settings[plotGroupColumn])),
               "--plot-group");
    PlotGroupsResult start;
    start.scope = scope;
    start.request = curves->curve->request();
    for (const QString& name : names)
        start.groups.push_back({name});
    std::vector<const SimulatedCurve*> plots;
    std::vector<Label> labels;
    for (std::size_t i = 0; i < curves->plots.size(); ++i) {
        if (const qsizetype group = names.indexOf(groupOf[static_cast<qsizetype>(curves->plots[i].number)]);
            group >= 0) {
            plots.push_back(curves->curve->parts()[i].curve.get());
            labels.push_back(static_cast<Label>(group));
            start.groups[group].plots << curves->plots[i].name();
        }
    }
    const auto comparison = std::make_shared<const PlotComparison>(plots, labels, start.groups.size(),
                                                                   settings[curveSimulations]);
    start.isEnumerated = comparison->isEnumerated();
    start.leastP = (start.isEnumerated ? swapsOfEqualGroups(start.groups) : 1) /
                   static_cast<double>(comparison->replicates() + 1);
    const std::size_t width = start.request.distances.size();
    for (std::size_t i = 0; i < start.groups.size(); ++i) {
        const auto difference = comparison->observed().subspan(i * width, width);
        std::vector<double> pooled(width);
        std::ranges::transform(difference, comparison->curveOfAll(), pooled.begin(), std::plus());
        start.groups[i].difference = curveOf(difference);
        start.groups[i].pooled = curveOf(pooled);
    }
    const auto summarise = [start, comparison, curves, width,
                            alpha = settings.alpha](const Progress& progress) {
        auto result = std::make_shared<PlotGroupsResult>(start);
        std::vector<double> places(comparison->width());
        std::iota(places.begin(), places.end(), 0.0);
        // A part of the list is no fair sample.
        const bool isFair = !start.isEnumerated || progress.state == Progress::State::Complete;
        const Envelope joined =
            makeEnvelope(places, comparison->observed(), isFair ? progress.replicates : Replicates(), alpha);
        result->p = joined.p;
        for (std::size_t i = 0; i < result->groups.size(); ++i)
            result->groups[i].envelope = partOf(joined, i * width, width);
        if (joined.p && *joined.p <= alpha)
            result->cautions.add(
                plotsTakenAsAlike,
                "The test takes the plots as independent and alike but for their group. Groups that differ "
                "in their numbers of points, or in how much their plots vary, can give this result too.");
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
