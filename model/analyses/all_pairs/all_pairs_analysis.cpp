#include "model/analyses/all_pairs/all_pairs_analysis.h"

#include "engine/statistics/curves/grid_simulation.h"
#include "engine/statistics/curves/pair_rows.h"
#include "model/analyses/curve/curve_chance.h"
#include "model/analyses/curve/heavy_points.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/grading.h"
#include "model/run/marks.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

/// By the name of the class: the warnings that one of its points holds much of its weight.
using HeavyClasses = std::map<QString, Cautions>;

/// What the curves of one run have in common.
struct PairContext {
    PairContext(const Scope& scope, Settings all, std::span<const Label> classes,
                std::span<const ClassParameters> parameters, HeavyClasses heavyClasses)
        : settings(std::move(all)), heavy(std::move(heavyClasses)) {
        const NullKind null = settings.null.kind;
        if (relatesPlaces(settings[curveFunction]))
            clumping =
                OwnClumping(scope, null, std::nullopt, unfittedClasses(scope, null, parameters, classes));
    }

    void complete(CurveResult& curve, const Focus& focus) const {
        curve.clumping = clumping;
        curve.settings = settings;
        curve.settings.focus = focus;
        curve.cautions += heavy.at(focus.from);
        curve.cautions += heavy.at(focus.to);
    }

    void settle(GridResult& result, const Progress& progress) const {
        result.settle(settings, progress);
        result.cautions += result.cautionsOfCurves();
        result.cautions += clumping.unfittedCautions();
        if (result.tally().betweenClasses > 0)
            result.cautions += clumping.cautions();
    }

    Settings settings;
    HeavyClasses heavy;
    OwnClumping clumping;
};

std::shared_ptr<GridResult> summariseGrid(const std::shared_ptr<const Scope>& scope,
                                          const GridSimulation& simulation, const PairContext& context,
                                          const Progress& progress) {
    auto result = std::make_shared<GridResult>();
    result->classNames = scope->classNames;

    for (const GridSimulation::Entry& entry : simulation.entries()) {
        const auto [from, to] = entry.request.classes;
        GridResult::Pair& pair = result->pairs.emplace_back();
        pair.focus = {scope->classNames[*from], scope->classNames[*to]};
        pair.problem = toQString(entry.problem.value_or(""));

        if (entry.problem)
            continue;
        const std::size_t width = entry.request.distances.size();
        Progress own{progress.replicates.slice(entry.offset, width), progress.requested, progress.state};
        const auto curve =
            summariseCurve(scope, entry.request, simulation.null().observed(entry.request.classes).to.size(),
                           simulation.null().parameters(), simulation.observed().subspan(entry.offset, width),
                           own.replicates, context.settings.alpha);
        context.complete(*curve, pair.focus);
        curve->progress = std::move(own);
        pair.curve = curve;
    }
    context.settle(*result, progress);
    return result;
}

using PairWork = ItemWork<GridResult::Pair>;

/// A row at a time, where the pairs of a row can share their draws.
std::shared_ptr<const PairWork> workByRows(const std::shared_ptr<const Scope>& scope,
                                           const std::shared_ptr<const PairRows>& rows, std::size_t classes,
                                           const PairContext& context) {
    const auto make = [=, parameters = rows->null().parameters()](
                          std::size_t first, std::span<GridResult::Pair> row, const std::stop_token& stop) {
        auto next = row.begin();
        const auto take = [&](const PairRows::Pair& done) {
            GridResult::Pair& pair = *next++;
            pair.focus = {scope->classNames[*done.request.classes.from],
                          scope->classNames[*done.request.classes.to]};
            pair.problem = toQString(done.problem.value_or(""));
            if (done.problem)
                return;
            const auto curve = summariseCurve(scope, done.request, done.targets, parameters, done.observed,
                                              done.replicates, context.settings.alpha);
            context.complete(*curve, pair.focus);
            curve->progress = {.requested = done.replicates.size(), .forgotten = done.replicates.size()};
            pair.curve = curve;
        };
        rows->simulate(first / row.size(), context.settings.seed, context.settings[curveSimulations], stop,
                       take);
    };
    return std::make_shared<const PairWork>(classes * classes, classes, make);
}

/// Whether each pair is run as the single analysis, and so brings all its own warnings.
bool runsPairsAlone(const Scope& scope, const Settings& settings) {
    return scope.isPooled() || infoOf(settings[curveFunction]).subject != CurveSubject::Places;
}

HeavyClasses heavyClassesOf(const Scope& scope, std::span<const Label> classes, const Settings& settings) {
    HeavyClasses heavy;
    for (const QString& name : scope.namesOf(classes))
        heavy[name] = heavyPointCautions(scope, settings, scope.classPair({name, name}));
    return heavy;
}

/// The warnings that all the pairs share. The weights are each class's own, so those of all points are not
/// judged.
Cautions sharedCautions(const Scope& scope, const Settings& settings) {
    const Cautions ofAllPoints = curveCautions(scope, settings, {});
    Cautions shared;
    for (const Caution& each : ofAllPoints.all())
        if (each.concern != heavyPoint && each.concern != restsOnAPoint)
            shared.add(each.concern, each.text, each.remedies);
    return shared;
}

Prepared prepareInBlocks(const std::shared_ptr<const Scope>& scope, const std::vector<Label>& classes,
                         const Settings& settings, const std::stop_token& stop) {
    const QStringList names = scope->namesOf(classes);
    if (names.size() > 300)
        refuse(QString("%1 would make too many pairs to hold. Raise the minimum count, so that at most 300 "
                       "are left.")
                   .arg(counted(classes.size(), "class", "classes")),
               "--min-count");
    std::shared_ptr<const PairWork> work;
    std::optional<PairContext> context;
    if (runsPairsAlone(*scope, settings)) {
        work = std::make_shared<const PairWork>(
            classes.size() * classes.size(), 1,
            [=](std::size_t pair, std::span<GridResult::Pair> one, const std::stop_token& later) {
                const auto [row, column] = std::div(static_cast<int>(pair), static_cast<int>(names.size()));
                one.front() = curveAlone(scope->data, settings, {names[row], names[column]}, later);
            });
    } else {
        const CurveRequest request = completed(curveRequest(settings, {}, *scope), *scope->window);
        requireRoom(settings[curveSimulations], request.distances.size());
        const auto rows = std::make_shared<const PairRows>(scope->pattern, *scope->window, request,
                                                           scope->stratifiedNull(settings), classes, stop);
        context.emplace(*scope, settings, classes, rows->null().parameters(),
                        heavyClassesOf(*scope, classes, settings));
        work = workByRows(scope, rows, classes.size(), *context);
    }
    const auto summarise = [=](const Progress& progress) {
        auto result = std::make_shared<GridResult>();
        result->classNames = names;
        result->pairs = work->done(progress);
        if (context) {
            context->settle(*result, progress);
        } else {
            result->settle(settings, progress);
            result->cautions += result->cautionsOfCurves();
        }
        return result;
    };
    return {work,
            work->size(),
            settings,
            {},
            summarise,
            {"pair", "pairs"},
            lengthNotice(*scope, classes, settings, Partners::All)};
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    const auto scope = makeTestScope(data, settings, settings[curveWeighting]);
    Cautions cautions = runsPairsAlone(*scope, settings) ? Cautions() : sharedCautions(*scope, settings);
    const std::vector<Label> classes = commonClasses(*scope, settings, cautions);
    if (scope->pattern.classCount > GridSimulation::mostClasses ||
        classes.size() < scope->pattern.classCount || runsPairsAlone(*scope, settings)) {
        Prepared prepared = prepareInBlocks(scope, classes, settings, stop);
        prepared.cautions = cautions;
        return prepared;
    }

    const auto simulation = std::make_shared<const GridSimulation>(scope->pattern, *scope->window,
                                                                   curveRequest(settings, {}, *scope),
                                                                   scope->stratifiedNull(settings), stop);
    const PairContext context(*scope, settings, classes, simulation->null().parameters(),
                              heavyClassesOf(*scope, classes, settings));
    return {simulation, settings[curveSimulations], settings, cautions,
            [=](const Progress& progress) { return summariseGrid(scope, *simulation, context, progress); }};
}

} // namespace

QString GridResult::title() const {
    return QString(settings[curveWeighting] != Weighting::None ? "Weighted %1 for all pairs, under %2"
                                                               : "%1 for all pairs, under %2")
        .arg(toQString(infoOf(settings[curveFunction]).id), toQString(infoOf(settings.null.kind).phrase));
}

QStringList GridResult::replicateNames() const {
    QStringList names;
    for (const Pair& pair : pairs)
        for (const QString& r : pair.curve ? pair.curve->replicateNames() : QStringList())
            names << QString("%1 -> %2 at %3").arg(pair.focus.from, pair.focus.to, r);
    return names;
}

const NumberOption shownDistance({.group = "curve", .key = "shown_distance"}, 0, {.low = 0});

const Analysis& allPairsAnalysis() {
    static const Analysis analysis{.id = "all-pairs",
                                   .pages = {allPairsPage},
                                   .settings = {&curveFunction, &curveCorrection, &curveDistances,
                                                &curveWeighting, &curveKernelWidth, &leastPoints, &markColumn,
                                                &nullSetting, &labelStrata, &curveBandwidth,
                                                &curveSimulations, &seedOption},
                                   .prepare = prepare,
                                   .usualNull =
                                       [](const DataSet& data, const Settings& all) {
                                           Settings ofPair = all;
                                           ofPair.focus = {"one", "another"};
                                           return usualCurveNullFor(data, ofPair);
                                       },
                                   .canPool = true};
    return analysis;
}

void addAllPairs(Registry& registry) {
    registry.analyses.push_back(&allPairsAnalysis());
    registry.pages.push_back({.id = allPairsPage,
                              .name = "All pairs",
                              .question = "How about every pair?",
                              .shortcut = 4,
                              .needs = Needs::Classes,
                              .subject = [](const Settings& settings) -> QString {
                                  return toQString(infoOf(settings[curveFunction]).id) + ", " +
                                         toQString(infoOf(settings.null.kind).name);
                              },
                              .help = [](const Settings&) { return HelpTopic{"many", "Every pair"}; },
                              .viewSettings = {&shownDistance},
                              .proposeChance = proposeForEveryPair});
    std::ranges::find(registry.commands, "curve", &Command::name)
        ->alternatives.push_back(
            {{"all-pairs", "", "the curve of every ordered pair of classes"}, &allPairsAnalysis()});
}

} // namespace sympatry
