#include "model/analyses/all_pairs/all_pairs_analysis.h"

#include "engine/statistics/curves/grid_simulation.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

struct Tally {
    std::size_t tested = 0;
    std::size_t rejected = 0;
    std::size_t betweenClasses = 0;
    std::size_t discovered = 0;
};

Tally tallyOf(const GridResult& result, double alpha) {
    Tally tally;
    for (const GridResult::Pair& pair : result.pairs) {
        if (!pair.adjustedP)
            continue;
        const bool rejects = *pair.curve->envelope.p <= alpha;
        ++tally.tested;
        tally.rejected += rejects ? 1 : 0;
        tally.betweenClasses += rejects && pair.focus.isPair() ? 1 : 0;
        tally.discovered += *pair.adjustedP <= alpha ? 1 : 0;
    }
    return tally;
}

std::shared_ptr<GridResult> summariseGrid(const std::shared_ptr<const Scope>& scope,
                                          const GridSimulation& simulation, const Settings& settings,
                                          const OwnClumping& clumping, const Progress& progress) {
    auto result = std::make_shared<GridResult>();
    result->classNames = scope->classNames;
    std::vector<Value> p;
    for (const GridSimulation::Entry& entry : simulation.entries()) {
        const auto [from, to] = entry.request.classes;
        GridResult::Pair& pair = result->pairs.emplace_back();
        pair.focus = {scope->classNames[*from], scope->classNames[*to]};
        pair.problem = toQString(entry.problem.value_or(""));
        p.emplace_back();
        if (entry.problem)
            continue;
        const std::size_t width = entry.request.distances.size();
        Progress own{progress.replicates.slice(entry.offset, width), progress.requested, progress.state};
        const auto curve =
            summariseCurve(scope, entry.request, simulation.null().observed(entry.request.classes).to.size(),
                           simulation.null().parameters(), simulation.observed().subspan(entry.offset, width),
                           own.replicates, settings.alpha);
        curve->clumping = clumping;
        curve->settings = settings;
        curve->settings.focus = pair.focus;
        curve->progress = std::move(own);
        pair.curve = curve;
        p.back() = curve->envelope.p;
    }
    p = benjaminiHochberg(p);
    for (std::size_t i = 0; i < p.size(); ++i)
        result->pairs[i].adjustedP = p[i];
    const Tally tally = tallyOf(*result, settings.alpha);
    if (tally.betweenClasses > 0)
        result->cautions += clumping.cautions();
    const auto needed =
        simulationsForDiscovery(tally.tested, progress.requested, Tail::Upper, settings.alpha);
    if (needed && tally.discovered == 0 && progress.state != Progress::State::Running)
        result->cautions += tooFewForDiscovery(tally.tested, *needed, curveSimulations);
    return result;
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    const auto scope = makeScope(data, settings.scope);

    const auto simulation = std::make_shared<const GridSimulation>(scope->pattern, *scope->window,
                                                                   curveRequest(settings, {}, *scope),
                                                                   scope->stratifiedNull(settings), stop);
    return Prepared{
        simulation, settings[curveSimulations], settings, curveCautions(*scope, settings, {}),
        [=, clumping = OwnClumping(*scope, settings.null.kind, std::nullopt)](const Progress& progress) {
            return summariseGrid(scope, *simulation, settings, clumping, progress);
        }};
}

/// A grid always has one.
const CurveResult& firstCurveOf(const GridResult& result) {
    return *std::ranges::find_if(result.pairs, [](const GridResult::Pair& pair) {
                return pair.curve != nullptr;
            })->curve;
}

} // namespace

QString GridResult::title() const {
    return QString(settings[curveWeighting] != Weighting::None ? "Weighted %1 for all pairs, under %2"
                                                               : "%1 for all pairs, under %2")
        .arg(toQString(infoOf(settings[curveFunction]).id), toQString(infoOf(settings.null.kind).phrase));
}

QString GridResult::verdict() const {
    if (const auto reason = whyNoTest(Tail::Upper))
        return *reason;
    const Tally tally = tallyOf(*this, settings.alpha);
    QString adjusted = "and " + countText(tally.discovered) + " after false-discovery adjustment";
    if (const auto needed =
            simulationsForDiscovery(tally.tested, progress.replicates.size(), Tail::Upper, settings.alpha);
        needed && tally.discovered == 0)
        adjusted = "while false-discovery adjustment needs " + counted(*needed, "simulation");
    return QString(
               "Of %1, %2 from what is expected under %3, %4 (global envelope tests, two-sided p ≤ %5, %6).")
        .arg(counted(tally.tested, "curve"), counted(tally.rejected, "differs", "differ"),
             toQString(infoOf(settings.null.kind).phrase), adjusted, significant(settings.alpha),
             progress.text());
}

ResultTable GridResult::table() const {
    ResultTable table{"tests",
                      {{"from", "From"},
                       {"to", "To"},
                       ResultTable::pColumn("global_p", "Global p"),
                       ResultTable::pColumn("global_p_bh", "Adjusted p"),
                       ResultTable::pColumn("mad_p", "MAD p"),
                       ResultTable::pColumn("dclf_p", "DCLF p"),
                       {"above", "Above at"},
                       {"below", "Below at"}}};
    for (const Pair& pair : pairs)
        if (const auto& curve = pair.curve)
            table.add({pair.focus.from, pair.focus.to, curve->envelope.p, pair.adjustedP,
                       curve->envelope.madP, curve->envelope.dclfP, curve->rangesOn(Departure::Side::Above),
                       curve->rangesOn(Departure::Side::Below)});
    return table;
}

std::vector<ResultTable> GridResult::tables() const {
    return {table()};
}

QString GridResult::text() const {
    return QString("%1, seed %2.\n\n").arg(title(), QString::number(settings.seed)) + table().forTerminal();
}

QStringList GridResult::replicateNames() const {
    QStringList names;
    for (const Pair& pair : pairs)
        for (const QString& r : pair.curve ? pair.curve->replicateNames() : QStringList())
            names << QString("%1 -> %2 at %3").arg(pair.focus.from, pair.focus.to, r);
    return names;
}

QJsonObject GridResult::json() const {
    QJsonArray curves;
    for (const Pair& pair : pairs) {
        QJsonObject object = pair.curve ? pair.curve->json() : QJsonObject{{"problem", pair.problem}};
        object["from"] = pair.focus.from;
        object["to"] = pair.focus.to;
        object["p_bh"] = toJson(pair.adjustedP);
        curves.append(object);
    }
    QJsonObject json = commonJson();
    json["classes"] = QJsonArray::fromStringList(classNames);
    json["pairs"] = curves;
    return json;
}

std::optional<std::size_t> GridResult::indexOf(const Focus& focus) const {
    const auto found =
        std::ranges::find(pairs, Focus{focus.from, focus.isPair() ? focus.to : focus.from}, &Pair::focus);
    return found == pairs.end() ? std::nullopt : std::optional<std::size_t>(found - pairs.begin());
}

PlotGrid GridResult::grid() const {
    const CurveResult& first = firstCurveOf(*this);
    PlotGrid grid{
        .title = title(),
        .names = classNames,
        .note = QString("%1 from row to column, r up to %2; %3 global envelopes, each on its own scale")
                    .arg(toQString(infoOf(first.request.function).id),
                         withUnit(significant(first.request.distances.back()), first.scope->data->frame.unit),
                         percent(1 - settings.alpha)),
        .table = lazily(&GridResult::table)};
    for (const Pair& pair : pairs) {
        Plot& plot = grid.plots.emplace_back(pair.curve ? pair.curve->plot() : Plot());
        std::erase_if(plot.layers,
                      [](const Plot::Layer& layer) { return layer.role == Plot::Role::Pointwise; });
    }
    return grid;
}

std::vector<Picture> GridResult::pictures() const {
    return {grid()};
}

Methods GridResult::methods() const {
    const CurveResult& first = firstCurveOf(*this);
    Methods methods;
    first.describeEstimate(methods, "every ordered pair of " + listed(classNames));
    methods.addWindow(*first.scope);
    methods.addNull(*this, *first.scope->data);
    methods.addShuffling(*first.scope, settings, settings[labelStrata]);
    CurveResult::describeTest(methods);
    methods.add("The p-values were adjusted over all pairs by the Benjamini–Hochberg method.");
    methods.add(nullCaveat(settings.null.kind, settings[curveWeighting]));
    return methods;
}

const Analysis& allPairsAnalysis() {
    static const Analysis analysis{
        .id = "all-pairs",
        .pages = {allPairsPage},
        .settings = {&curveFunction, &curveCorrection, &curveDistances, &curveWeighting, &curveKernelWidth,
                     &nullSetting, &labelStrata, &curveBandwidth, &curveSimulations, &seedOption},
        .prepare = prepare,
        .usualNull = [](const Settings& all) {
            Settings ofPair = all;
            ofPair.focus = {"one", "another"};
            return usualCurveNull(ofPair);
        }};
    return analysis;
}

void addAllPairs(Registry& registry) {
    registry.analyses.push_back(&allPairsAnalysis());
    registry.pages.push_back({.id = allPairsPage,
                              .name = "All pairs",
                              .question = "How about every pair?",
                              .shortcut = 4,
                              .needs = Needs::Points,
                              .subject = [](const Settings& settings) -> QString {
                                  return toQString(infoOf(settings[curveFunction]).id) + ", " +
                                         toQString(infoOf(settings.null.kind).name);
                              },
                              .help = [](const Settings&) { return HelpTopic{"methods", "Envelopes"}; }});
    std::ranges::find(registry.commands, "curve", &Command::name)
        ->alternatives.push_back(
            {{"all-pairs", "", "the curve of every ordered pair of classes"}, &allPairsAnalysis()});
}

} // namespace sympatry
