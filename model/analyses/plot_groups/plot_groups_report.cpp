#include "model/analyses/plot_groups/group_cautions.h"
#include "model/analyses/plot_groups/plot_groups.h"
#include "model/format.h"
#include "model/run/envelope_report.h"
#include "model/run/plot_parts.h"

namespace sympatry {
namespace {

constexpr Reference hahn2012{
    "Hahn 2012", "Hahn U (2012) A studentized permutation test for the comparison of spatial point "
                 "patterns. Journal of the American Statistical Association 107:754–764."};

/// The quantity in which the plots are compared.
struct ComparedScale {
    QString name;
    /// Of the unit of length. It is 0 also where the power is not whole.
    int lengthPower;
};

ComparedScale comparedScaleOf(CurveKind function) {
    if (function == CurveKind::K || function == CurveKind::L)
        return {"K/r", 1};
    if (function == CurveKind::PairCorrelation)
        return {"g√r", 0};
    return {toQString(infoOf(function).id), infoOf(function).lengthPower};
}

} // namespace

QString PlotGroupsResult::subject() const {
    return toQString(infoOf(request.function).id) + (request.isWeighted() ? ", weighted, of " : " of ") +
           settings.focus.text();
}

QString PlotGroupsResult::shufflesText() const {
    if (comparison->isEnumerated())
        return QString("all %1 of the plots").arg(counted(progress.requested + 1, "assignment"));
    return progress.textIn({"shuffle of whole plots", "shuffles of whole plots"});
}

QString PlotGroupsResult::rangesOf(const Group& group, Departure::Side side) const {
    return rangesOutside(group.envelope, side, request.distances, scope->data->frame.unit);
}

Evidence PlotGroupsResult::evidence() const {
    return {.test = "Studentised permutation test of " + subject(), .p = *p, .simulations = shufflesText()};
}

std::optional<Verdict> PlotGroupsResult::withoutTest() const {
    using enum Verdict::Outcome;
    if (comparison->testedDistances().empty())
        return Verdict{
            .outcome = Withheld,
            .statement = "At no distance does every plot have a value, so there is no test",
            .qualifiers = {"Choose other distances, or leave out the plots with the fewest points."}};
    if (!comparison->plotsVary())
        return Verdict{.outcome = Withheld,
                       .statement = "Every plot has the same curve at these distances, so there is no test",
                       .qualifiers = {"Choose other distances."}};
    if (comparison->leastP() > settings.alpha * (1 + 1e-9))
        return Verdict{
            .outcome = Withheld,
            .statement =
                QString("There are too few plots for a test at the %1 level").arg(percent(settings.alpha)),
            .qualifiers = {QString("With so few plots, p cannot be below %1, however much the groups differ.")
                               .arg(significant(comparison->leastP(), 2))}};
    if (comparison->isEnumerated() && progress.state != Progress::State::Complete)
        return Verdict{progress.state == Progress::State::Running ? Undecided : Withheld,
                       "The test needs every assignment of the plots, and has only a part of them"};
    return tooFewSimulations(Tail::Upper);
}

Verdict PlotGroupsResult::ownVerdict() const {
    using enum Verdict::Outcome;
    if (const auto none = withoutTest())
        return *none;
    const QString& column = settings[plotGroupColumn];
    Verdict verdict{.outcome = Differs, .statement = "The plots differ by " + column, .evidence = evidence()};
    if (*p > settings.alpha) {
        verdict.outcome = NoEvidence;
        verdict.statement = "No evidence that the plots differ by " + column;
        const std::vector<std::size_t>& tested = comparison->testedDistances();
        verdict.qualifiers << QString("The test covers r = %1.")
                                  .arg(rangeText(request.distances, tested.front(), tested.back(),
                                                 scope->data->frame.unit));
        if (const Caution* weak = cautions.find(plotsOfFewPoints.id))
            verdict.qualifiers << weak->text;
        return verdict;
    }
    if (const QString doubt = confoundingOf(request.function); !doubt.isEmpty())
        verdict.qualifiers << doubt;
    if (const Caution* sparse = cautions.find(fewSparsePlots.id))
        verdict.qualifiers << sparse->text;
    QStringList parts;
    for (const Group& group : groups)
        for (const auto& [side, word] :
             {std::pair(Departure::Side::Above, "higher"), {Departure::Side::Below, "lower"}})
            if (const QString ranges = rangesOf(group, side); !ranges.isEmpty())
                parts << QString("%1 in %2 at %3").arg(word, inQuotes(group.name), ranges);
    if (!parts.isEmpty())
        verdict.qualifiers
            << QString("Against the mean of the groups, the curve is %1.").arg(listed(parts, 3));
    return verdict;
}

std::vector<ResultTable> PlotGroupsResult::tables() const {
    ResultTable table{
        "groups",
        {{"group", "Group"}, {"plots", "Plots"}, {"above", "Above the envelope at"}, {"below", "Below at"}}};
    for (const Group& group : groups)
        table.add({group.name, group.plots.size(), rangesOf(group, Departure::Side::Above),
                   rangesOf(group, Departure::Side::Below)});
    return {table, valuesTable()};
}

ResultTable PlotGroupsResult::valuesTable() const {
    ResultTable table{"curves",
                      {{"group", "Group"},
                       {"r"},
                       {"observed", "Pooled"},
                       {"difference", "Difference in " + comparedScaleOf(request.function).name},
                       {"global_lower", "Global, lower"},
                       {"global_upper", "Global, upper"}}};
    for (const Group& group : groups)
        for (std::size_t i = 0; i < group.pooled.size(); ++i)
            table.add({group.name, request.distances[i], group.pooled[i], group.difference[i],
                       group.envelope.global.lower[i], group.envelope.global.upper[i]});
    return table;
}

void PlotGroupsResult::visitLongTable(const std::function<void(const ResultTable&)>& take) const {
    take(valuesTable());
}

QString PlotGroupsResult::text() const {
    return "Groups of plots.\n\n" + tables().front().forTerminal();
}

QJsonObject PlotGroupsResult::json() const {
    QJsonArray all;
    for (const Group& group : groups) {
        QJsonObject difference;
        addEnvelope(difference, request.distances, group.difference, group.envelope);
        all.append(QJsonObject{{"name", group.name},
                               {"plots", group.plots.size()},
                               {"observed", toJson(group.pooled)},
                               {"difference", difference}});
    }
    return {{"groups", all},
            {"between_groups", QJsonObject{{"p", toJson(p)},
                                           {"statistic", comparison->statistic()},
                                           {"compared", comparedScaleOf(request.function).name},
                                           {"exact", comparison->isEnumerated()},
                                           {"simulations", static_cast<qint64>(progress.done())},
                                           {"verdict", verdict().text()}}}};
}

QStringList PlotGroupsResult::replicateNames() const {
    QStringList names;
    for (const Group& group : groups)
        for (const double r : request.distances)
            names << group.name + " at " + exactText(r);
    return names;
}

Plot PlotGroupsResult::differencePlot(const Group& group) const {
    const ComparedScale scale = comparedScaleOf(request.function);
    const QString& unit = scope->data->frame.unit;
    Plot plot = bandsPlot(request.distances, group.difference, group.envelope, settings.alpha, unit);
    plot.title = QString("%1: %2 minus the mean of the groups").arg(subject(), group.name);
    plot.yTitle = axisTitle("Difference in " + scale.name, unit, scale.lengthPower);
    plot.names = scope->classNames;
    plot.table = lazily(&PlotGroupsResult::valuesTable);
    return plot;
}

Plot PlotGroupsResult::curvesPlot() const {
    const CurveInfo& function = infoOf(request.function);
    const QString& unit = scope->data->frame.unit;
    Plot plot{.title = subject() + ", by " + settings[plotGroupColumn],
              .xTitle = axisTitle("Distance r", unit, 1),
              .yTitle = axisTitle(toQString(function.formula), unit, function.lengthPower),
              .table = lazily(&PlotGroupsResult::valuesTable),
              .names = scope->classNames,
              .isOverDistance = true};
    for (const Group& group : groups)
        plot.addSeries(QString("%1 (%2)").arg(group.name).arg(group.plots.size()), request.distances,
                       group.pooled);
    return plot;
}

std::optional<Plot> PlotGroupsResult::plotFor(std::size_t pane, const Settings& view) const {
    if (pane == 1)
        return curvesPlot();
    return differencePlot(*std::ranges::max_element(groups, {}, [&](const Group& group) {
        return std::pair(group.name == view[shownPlotGroup], !group.envelope.departures.empty());
    }));
}

QString PlotGroupsResult::remarkFor(std::size_t pane, const Settings& /*view*/) const {
    return pane == 1 ? "Each group's pooled curve, with its number of plots." : "";
}

std::optional<FollowUp> PlotGroupsResult::onRow(std::size_t row) const {
    return FollowUp{
        "Show group", {}, [name = groups[row].name](Settings& all) { all.set(shownPlotGroup, name); }};
}

std::vector<Picture> PlotGroupsResult::pictures() const {
    std::vector<Picture> all{curvesPlot()};
    for (const Group& group : groups)
        all.emplace_back(differencePlot(group));
    return all;
}

Methods PlotGroupsResult::methods() const {
    Methods methods;
    QStringList sizes;
    for (const Group& group : groups)
        sizes << group.name + " (" + counted(static_cast<std::size_t>(group.plots.size()), "plot") + ")";
    methods.addReading(*scope->data);
    methods.add(
        QString("We estimated %1 (edge correction: %2; r = %3) in each plot of %4. A group’s curve is shown "
                "as the "
                "sum of its plots’ numerators over the sum of their denominators.")
            .arg(subject(), toQString(idOf(*request.correction)),
                 rangeText(request.distances, 0, request.distances.size() - 1, scope->data->frame.unit),
                 listed(sizes)));
    methods.add(QString("We compared the groups’ means of %1, each plot counting equally, by a studentised "
                        "permutation test (%2). "
                        "Its statistic was the largest difference of a group from the mean of the groups, "
                        "over its standard error, "
                        "in place of the published integral. It was judged against %3, at the %4 level.")
                    .arg(comparedScaleOf(request.function).name, methods.cite(hahn2012),
                         comparison->isEnumerated()
                             ? shufflesText()
                             : QString("%1 of whole plots between groups, with seed %2")
                                   .arg(counted(progress.done(), "permutation"))
                                   .arg(settings.seed),
                         percent(settings.alpha)));
    return methods;
}

} // namespace sympatry
