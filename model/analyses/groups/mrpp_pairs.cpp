#include "model/analyses/groups/mrpp_pairs.h"

#include "engine/statistics/groups/mrpp_series.h"
#include "model/analyses/groups/group_sample.h"
#include "model/analyses/groups/mrpp_analysis.h"
#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/cautions.h"
#include "model/run/powerless.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

using Test = MrppPairsResult::Test;

constexpr std::size_t mostGroups = 30;

/// The chosen distance comes first.
std::vector<Test> distancesFor(const Settings& settings) {
    const bool hasResponses = !settings[responseColumns].isEmpty();
    std::vector<Test> distances{{{}, settings[usesLocation], hasResponses, settings[combiningPower]}};
    if (!settings[usesLocation] || !hasResponses)
        return distances;
    for (const double power : {1.0, 2.0})
        if (power != settings[combiningPower])
            distances.push_back({{}, true, true, power});
    distances.push_back({{}, true, false, settings[combiningPower]});
    distances.push_back({{}, false, true, settings[combiningPower]});
    return distances;
}

MrppPairsResult planTests(const Scope& scope, const Settings& settings, const std::stop_token& stop) {
    const SiteSample whole = makeGroupSample(scope, settings).sample;
    const std::size_t groups = scope.pattern.classCount;
    if (groups > mostGroups)
        refuse(QString("%1 groups make too many pairs to test. Keep at most %2.").arg(groups).arg(mostGroups),
               "--keep");
    const std::vector<Test> distances = distancesFor(settings);
    MrppPairsResult plan;
    plan.testsPerDistance = groups == 2 ? 1 : 1 + groups * (groups - 1) / 2;
    for (const Test& distance : distances) {
        SiteSample sample = whole;
        sample.usesLocation = distance.usesLocation;
        sample.power = distance.power;
        if (!distance.usesResponses)
            sample.responses.clear();
        const std::size_t budget = SiteDistances::defaultBudget / distances.size();
        plan.tests.emplace_back(distance).simulation =
            std::make_shared<const MrppSimulation>(sample, settings[testSimulations], stop, budget);
        const auto labels = static_cast<Label>(groups);
        for (Label first = 0; labels > 2 && first < labels; ++first) {
            for (Label second = first + 1; second < labels; ++second) {
                Test& test = plan.tests.emplace_back(distance);
                test.pair = {scope.classNames[first], scope.classNames[second]};
                try {
                    test.simulation = std::make_shared<const MrppSimulation>(
                        sample.ofGroups(std::array{first, second}), settings[testSimulations], stop,
                        budget / plan.testsPerDistance);
                } catch (const InputError&) {
                    // These two share no stratum; the other pairs still have a test.
                    test.simulation = nullptr;
                }
            }
        }
    }
    return plan;
}

std::shared_ptr<MrppPairsResult> summarise(const MrppPairsResult& plan, const Replicates& replicates) {
    auto result = std::make_shared<MrppPairsResult>(plan);
    std::size_t column = 0;
    for (Test& test : result->tests)
        if (test.simulation)
            test.p = test.simulation->p(replicates.column(column++));
    for (std::size_t first = 0; first < plan.tests.size(); first += plan.testsPerDistance) {
        const auto pairs = std::span(result->tests)
                               .subspan(first, plan.testsPerDistance)
                               .last(std::max<std::size_t>(plan.testsPerDistance - 1, 1));
        std::vector<Value> p(pairs.size());
        std::ranges::transform(pairs, p.begin(), &Test::p);
        const std::vector<Value> single = bonferroni(p);
        const std::vector<Value> stepwise = holm(p);
        for (std::size_t i = 0; i < pairs.size(); ++i) {
            pairs[i].bonferroni = single[i];
            pairs[i].holm = stepwise[i];
        }
    }
    return result;
}

Prepared preparePairs(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                      const std::stop_token& stop) {
    const auto scope = makeGroupScope(data, settings.scope);
    const MrppPairsResult plan = planTests(*scope, settings, stop);
    std::vector<std::shared_ptr<const MrppSimulation>> simulations;
    for (const Test& test : plan.tests)
        if (test.simulation)
            simulations.push_back(test.simulation);
    const auto series = std::make_shared<const MrppSeries>(simulations);
    return Prepared{series, series->replicates(), settings, dataCautions(*scope),
                    [plan](const Progress& progress) { return summarise(plan, progress.replicates); }};
}

} // namespace

QString MrppPairsResult::Test::distanceText() const {
    if (usesLocation != usesResponses)
        return usesLocation ? "location" : "responses";
    return "both, power " + significant(power);
}

Verdict MrppPairsResult::ownVerdict() const {
    using enum Verdict::Outcome;
    const auto first = std::span(tests).first(testsPerDistance);
    const std::size_t pairs = std::max<std::size_t>(first.size() - 1, 1);
    const auto differ = static_cast<std::size_t>(std::ranges::count_if(
        first.last(pairs), [&](const Test& test) { return test.holm && *test.holm <= settings.alpha; }));
    Verdict verdict{
        .outcome = Differs,
        .statement = QString("Of %1, %2").arg(counted(pairs, "pair"), counted(differ, "differs", "differ")),
        .evidence = Evidence{.test = QString("SMRPP of each pair (%1)").arg(first.front().distanceText()),
                             .simulations = progress.text()},
        .qualifiers = {
            QString("A pair counts if p ≤ %1 after Holm’s adjustment.").arg(significant(settings.alpha))}};
    if (differ > 0)
        return verdict;
    verdict.outcome = NoEvidence;
    verdict.statement = "No evidence that any pair differs";
    if (static_cast<double>(pairs) > settings.alpha * static_cast<double>(progress.done() + 1)) {
        verdict.outcome = progress.state == Progress::State::Running ? Undecided : Withheld;
        verdict.statement = "There are too few simulations for a test of " + counted(pairs, "pair");
        return verdict;
    }
    const auto couldDiffer = [&](const Test& test) {
        return test.simulation && (!test.simulation->isExact() ||
                                   static_cast<double>(pairs) <=
                                       settings.alpha * static_cast<double>(test.simulation->replicates()));
    };
    if (std::ranges::none_of(first.last(pairs), couldDiffer))
        return powerlessVerdict(
            "Every pair of groups has too few distinct labellings for its p to pass Holm’s adjustment.");
    return verdict;
}

ResultTable MrppPairsResult::table() const {
    ResultTable table{"pairs", {{"Groups"}}, std::vector<ResultTable::Row>(testsPerDistance)};
    for (std::size_t i = 0; i < tests.size(); ++i) {
        const Test& test = tests[i];
        ResultTable::Row& row = table.rows[i % testsPerDistance];
        if (row.empty())
            row.emplace_back(test.groupsText());
        if (i % testsPerDistance == 0)
            table.columns.insert(table.columns.end(),
                                 {ResultTable::pColumn("p: " + test.distanceText()),
                                  ResultTable::pColumn("Bonferroni"), ResultTable::pColumn("Holm")});
        if (test.pair.isEmpty())
            row.insert(row.end(), {test.p, TableCell(), TableCell()});
        else
            row.insert(row.end(), {test.p, test.bonferroni, test.holm});
    }
    return table;
}

QString MrppPairsResult::text() const {
    return table().forTerminal();
}

QStringList MrppPairsResult::replicateNames() const {
    QStringList names;
    for (const Test& test : tests)
        if (test.simulation)
            names << QString("delta %1 (%2)").arg(test.groupsText(), test.distanceText());
    return names;
}

QJsonObject MrppPairsResult::json() const {
    QJsonArray pairs;
    for (const Test& test : tests) {
        const MrppSimulation* simulation = test.simulation.get();
        pairs.append(QJsonObject{
            {"classes", test.pair.isEmpty() ? QJsonValue() : QJsonArray::fromStringList(test.pair)},
            {"location", test.usesLocation},
            {"responses", test.usesResponses},
            {"minkowski", test.power},
            {"delta", simulation ? simulation->delta() : QJsonValue()},
            {"a", simulation ? toJson(simulation->agreement()) : QJsonValue()},
            {"exact", simulation && simulation->isExact()},
            {"p", toJson(test.p)},
            {"p_bonferroni", toJson(test.bonferroni)},
            {"p_holm", toJson(test.holm)}});
    }
    return {{"pairs", pairs}};
}

Methods MrppPairsResult::methods() const {
    Methods methods;
    methods.add(QString("We repeated the spatial multi-response permutation procedure (%1) for each pair of "
                        "groups and each part of the distance, and adjusted the pairs’ p-values for each "
                        "distance by the Bonferroni and Holm methods.")
                    .arg(methods.cite(merton2008)));
    methods.addNull(*this);
    return methods;
}

const Analysis& mrppPairsAnalysis() {
    static const Analysis analysis = [] {
        Analysis made{.id = "mrpp-pairs",
                      .pages = {groupsPage},
                      .settings = groupSettings(),
                      .prepare = preparePairs,
                      .isAskedFor = [](const Settings& all) { return all[testsPairs]; }};
        made.settings.push_back(&testsPairs);
        return made;
    }();
    return analysis;
}

} // namespace sympatry
