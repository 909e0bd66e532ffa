#include "model/analyses/local/local_analysis.h"

#include "engine/inference/p_values.h"
#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/cautions.h"
#include "model/run/outcomes.h"
#include "model/run/own_clumping.h"
#include "model/run/plot_parts.h"
#include "model/run/plots.h"
#include "model/run/powerless.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

constexpr Concern pointsWithoutQuotient{"points-without-quotient", Weight::ForTheRecord};
constexpr Concern localClumping{"local-clumping", Weight::ForTheRecord};

/// Each point is compared with its own plot, and the p-values are adjusted over all.
Cautions findInEachPlot(LocalResult& result, const Settings& settings, const std::stop_token& stop) {
    const Scope& whole = *result.scope;
    const ClassPair classes = whole.classPair(settings.focus);
    std::vector<std::vector<std::uint32_t>> inWhole(whole.plotWindows.size());
    for (std::uint32_t i = 0; i < whole.rows.size(); ++i)
        inWhole[whole.data->plots.of(whole.rows[i])].push_back(i);
    Cautions cautions = forEachPlot(whole, classes, [&](const PlotScope& plot) {
        for (LocalQuotient point : localQuotients(plot.scope->pattern, settings[localNeighbourhood],
                                                  *classes.from, classes.to.value_or(*classes.from), stop)) {
            point.point = inWhole[plot.number][point.point];
            result.points.push_back(point);
        }
    });
    std::vector<Value> p(result.points.size());
    std::ranges::transform(result.points, p.begin(), &LocalQuotient::p);
    for (std::size_t i = 0; const Value adjusted : benjaminiHochberg(p))
        result.points[i++].adjustedP = *adjusted;
    return cautions;
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    auto result = std::make_shared<LocalResult>();
    const Scope& scope = *(result->scope = makePairScope(data, settings));
    const auto [from, to] = scope.classPair(settings.focus);
    if (!from)
        refuse("A local quotient is of one class around another. Choose the two classes.", "--from and --to");
    if (scope.isPooled())
        result->cautions += findInEachPlot(*result, settings, stop);
    else
        result->points =
            localQuotients(scope.pattern, settings[localNeighbourhood], *from, to.value_or(*from), stop);
    std::ranges::stable_sort(result->points, {}, &LocalQuotient::p);
    if (const std::size_t isolated = scope.pattern.classSizes()[*from] - result->points.size(); isolated > 0)
        result->cautions.add(
            pointsWithoutQuotient,
            QString(scope.isPooled()
                        ? "%1 no quotient, for want of a neighbour or with a plot that is left out."
                        : "%1 no neighbour within the radius, and so no quotient.")
                .arg(counted(isolated, "point has", "points have")));
    const bool hasFinding = std::ranges::any_of(
        result->points, [&](const LocalQuotient& point) { return point.adjustedP <= settings.alpha; });
    if (hasFinding &&
        !OwnClumping(scope, NullKind::RandomLabelling, ClassPair{from, to}).cautions().isEmpty())
        result->cautions.add(localClumping,
                             "Shuffling labels breaks up clumps, so classes that never affect each other can "
                             "give small local p-values if either is clumped or patchy.");
    return withoutSimulation(result, settings, dataCautions(scope));
}

} // namespace

Verdict LocalResult::ownVerdict() const {
    std::vector<Value> least(points.size());
    std::ranges::transform(points, least.begin(), &LocalQuotient::leastP);
    if (std::ranges::none_of(benjaminiHochberg(least), [&](Value p) { return *p <= settings.alpha; }))
        return powerlessVerdict(
            "So few neighbours cannot give a significant quotient, whatever their classes. "
            "Take more neighbours, or a larger radius.");
    std::size_t high = 0;
    std::size_t low = 0;
    for (const LocalQuotient& point : points)
        (point.quotient > 1 ? high : low) += isSignificant(point) ? 1 : 0;
    const Focus& focus = settings.focus;
    const QString& neighbour = focus.isPair() ? focus.to : focus.from;
    Verdict verdict{
        .outcome = outcomeOfSides(high > 0, low > 0),
        .statement = QString("No evidence that any %1 point has more or fewer %2 around it than chance gives")
                         .arg(focus.from, neighbour),
        .evidence = Evidence{.test = "Exact two-sided tests of local quotients", .null = "random labelling"},
        .qualifiers = {QString("This is for the %1 of each of %2, at a false-discovery rate of %3.")
                           .arg(neighbourhoodText(settings[localNeighbourhood], scope->data->frame.unit),
                                counted(points.size(), "point"), percent(settings.alpha))}};
    if (verdict.findsSomething())
        verdict.statement = QString("Of the %1 points, %2 more and %3 fewer %4 around them than chance gives")
                                .arg(focus.from, counted(high, "has", "have"), countText(low), neighbour);
    if (cautions.has(localClumping))
        verdict.qualifiers << "Their own clumping could explain this by itself, so the map shows where they "
                              "meet, and not why.";
    return verdict;
}

ResultTable LocalResult::table() const {
    const DataSet& data = *scope->data;
    const Column& xs = data.table().column(*data.columns.x);
    const Column& ys = data.table().column(*data.columns.y);
    ResultTable table{"quotients",
                      {{data.table().placeName},
                       {xs.name()},
                       {ys.name()},
                       {"clq", "Quotient"},
                       ResultTable::pColumn("p"),
                       ResultTable::pColumn("p_bh", "Adjusted p")}};
    for (const LocalQuotient& point : points) {
        const std::uint32_t row = scope->rows[point.point];
        table.dataRows.push_back(row);
        table.add({TableCell::asWritten(QString::number(data.table().places[row])),
                   TableCell::asWritten(toQString(xs.at(row))), TableCell::asWritten(toQString(ys.at(row))),
                   point.quotient, point.p, point.adjustedP});
    }
    return table;
}

std::vector<ResultTable> LocalResult::tables() const {
    return scope->isPooled() ? std::vector{table(), plotTable({})} : std::vector{table()};
}

ResultTable LocalResult::plotTable(const Focus& /*focus*/) const {
    if (!scope->isPooled())
        return {};
    struct Tally {
        std::size_t points = 0;
        double sum = 0;
        std::size_t high = 0;
        std::size_t low = 0;
    };
    const PlotList& plots = scope->data->plots;
    std::map<std::uint32_t, Tally> tallies;
    for (const LocalQuotient& point : points) {
        Tally& tally = tallies[plots.of(scope->rows[point.point])];
        ++tally.points;
        tally.sum += point.quotient;
        (point.quotient > 1 ? tally.high : tally.low) += isSignificant(point) ? 1 : 0;
    }
    ResultTable table{"plots",
                      {{"plot", "Plot"},
                       {"points", "Points"},
                       {"mean_clq", "Mean quotient"},
                       {"high", "Significantly high"},
                       {"low", "Significantly low"}}};
    for (const auto& [plot, tally] : tallies)
        table.add({plots.names[plot], tally.points, tally.sum / static_cast<double>(tally.points), tally.high,
                   tally.low});
    return table;
}

QString LocalResult::text() const {
    return "Local co-location quotients, " + settings.focus.text() + ".\n\n" + table().forTerminal();
}

QJsonObject LocalResult::json() const {
    QJsonArray places;
    for (const LocalQuotient& point : points) {
        const Point place = scope->data->frame.toFile(scope->pattern.points[point.point]);
        places.append(
            QJsonObject{{"line", static_cast<qint64>(scope->data->table().places[scope->rows[point.point]])},
                        {"x", place.x},
                        {"y", place.y},
                        {"clq", point.quotient},
                        {"p", point.p},
                        {"p_bh", point.adjustedP}});
    }
    QJsonObject json{
        {"points", places}, {"tail", "two-sided"}, {"alpha", settings.alpha}, {"verdict", verdict().text()}};
    addFocus(json, settings.focus);
    if (scope->isPooled())
        json["plots"] = plotTable({}).asJson();
    return json;
}

std::vector<Picture> LocalResult::pictures() const {
    std::vector<double> quotients(points.size());
    std::ranges::transform(points, quotients.begin(), &LocalQuotient::quotient);
    Plot plot = histogramPlot(quotients, 1, {Values::Measures, "observed", "point", "chance", "Points"});
    plot.names = scope->classNames;
    plot.title = "Local quotients, " + settings.focus.text();
    plot.xTitle = "Local co-location quotient";
    return {ResultMap{scope->data}, plot};
}

std::shared_ptr<const void> LocalResult::mapSource() const {
    return shared_from_this();
}

MapLayers LocalResult::mapLayers(const Focus& /*selected*/) const {
    MapLayers::Ratios ratios{scope->data, settings.focus, "quotient", {}};
    for (const LocalQuotient& point : points)
        ratios.dots.push_back({scope->pattern.points[point.point], point.quotient, isSignificant(point),
                               scope->rows[point.point]});
    // The smallest p goes on top.
    std::ranges::reverse(ratios.dots);
    return {.ratios = std::make_shared<const MapLayers::Ratios>(std::move(ratios))};
}

Methods LocalResult::methods() const {
    Methods methods;
    methods.add(QString("We computed the local co-location quotient (%1) at each of %2, using %3, without "
                        "edge correction.")
                    .arg(settings.focus.text(), counted(points.size(), "point"),
                         neighbourhoodText(settings[localNeighbourhood], scope->data->frame.unit)));
    methods.addReading(*scope->data);
    if (scope->isPooled())
        methods.add("Each point was compared only with the points of its own plot.");
    methods.add(QString("Two-sided p-values are exact over all permutations of the other points’ labels, and "
                        "were adjusted by the Benjamini–Hochberg method at a false-discovery rate of %1.")
                    .arg(percent(settings.alpha)));
    return methods;
}

// One neighbour could never make a point significant.
const NeighbourhoodOption localNeighbourhood("local_neighbourhood", Neighbourhood::nearest(20));

const Analysis& localAnalysis() {
    static const Analysis analysis{.id = "local",
                                   .pages = {wherePage},
                                   .settings = {&pairSetting, &localNeighbourhood},
                                   .prepare = prepare,
                                   .exports = {"Histogram"},
                                   .canPool = true};
    return analysis;
}

void addLocalQuotients(Registry& registry) {
    registry.analyses.push_back(&localAnalysis());
    registry.pages.push_back(
        {.id = wherePage,
         .name = "Where?",
         .question = "Where do they meet?",
         .shortcut = 6,
         .needs = Needs::Classes,
         .subject = [](const Settings& settings) { return settings.focus.text(); },
         .help = [](const Settings&) { return HelpTopic{"methods", "Local quotients"}; },
         .ownNull = "This page holds each point's own label and shuffles all the others.",
         .introduction = [](const Settings&) -> QString {
             return "The map shades each point of the first class: red where the second class is commoner "
                    "among its neighbours than overall, blue where it is rarer. Click a row to find its "
                    "point.";
         },
         .tableName = "Local Quotients",
         .tableRole = PageInfo::TableRole::Main});
    registry.commands.push_back(
        {"local", "the co-location quotient at each point of a class", Needs::Points, {&localAnalysis()}});
}

} // namespace sympatry
