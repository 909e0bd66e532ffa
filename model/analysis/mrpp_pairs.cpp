#include "model/analysis/mrpp_pairs.h"

#include "engine/statistics/groups/mrpp_series.h"
#include "model/analysis/group_sample.h"
#include "model/data/numbers.h"
#include "model/messages.h"
#include "model/report/format.h"

namespace sympatry {
namespace {

using Test = MrppPairsResult::Test;

constexpr std::size_t mostGroups = 30;

/// The chosen distance comes first.
std::vector<Test> distancesFor(const GroupSettings& groups) {
    const bool hasResponses = !groups.responses.isEmpty();
    std::vector<Test> distances{{{}, groups.usesLocation, hasResponses, groups.power}};
    if (!groups.usesLocation || !hasResponses)
        return distances;
    for (const double power : {1.0, 2.0})
        if (power != groups.power)
            distances.push_back({{}, true, true, power});
    distances.push_back({{}, true, false, groups.power});
    distances.push_back({{}, false, true, groups.power});
    return distances;
}

MrppPairsResult planTests(const Study& study, const Settings& settings, const std::stop_token& stop) {
    const Sample whole = makeGroupSample(study, settings).sample;
    const std::size_t groups = study.pattern.classCount;
    if (groups > mostGroups)
        refuse(QString("%1 groups make too many pairs to test. Keep at most %2.").arg(groups).arg(mostGroups),
               "--keep");
    const std::vector<Test> distances = distancesFor(settings.groups);
    MrppPairsResult plan;
    plan.testsPerDistance = groups == 2 ? 1 : 1 + groups * (groups - 1) / 2;
    for (const Test& distance : distances) {
        Sample sample = whole;
        sample.usesLocation = distance.usesLocation;
        sample.power = distance.power;
        if (!distance.usesResponses)
            sample.responses.clear();
        const std::size_t budget = SiteDistances::defaultBudget / distances.size();
        plan.tests.emplace_back(distance).simulation =
            std::make_shared<const MrppSimulation>(sample, settings.table.simulations, stop, budget);
        const auto labels = static_cast<Label>(groups);
        for (Label first = 0; labels > 2 && first < labels; ++first) {
            for (Label second = first + 1; second < labels; ++second) {
                Test& test = plan.tests.emplace_back(distance);
                test.pair = {study.classNames[first], study.classNames[second]};
                try {
                    test.simulation = std::make_shared<const MrppSimulation>(
                        sample.ofGroups(std::array{first, second}), settings.table.simulations, stop,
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

} // namespace

Job mrppPairsJob(std::shared_ptr<const DataSet> data, const Settings& settings) {
    return [data = std::move(data), settings](const std::stop_token& stop) {
        const auto study = makeStudy(data, settings.study);
        const MrppPairsResult plan = planTests(*study, settings, stop);
        std::vector<std::shared_ptr<const MrppSimulation>> simulations;
        for (const Test& test : plan.tests)
            if (test.simulation)
                simulations.push_back(test.simulation);
        const auto series = std::make_shared<const MrppSeries>(simulations);
        return Prepared{series, series->replicates(), settings, study->warnings,
                        [plan](const Progress& progress) { return summarise(plan, progress.replicates); }};
    };
}

QString MrppPairsResult::Test::distanceText() const {
    if (usesLocation != usesResponses)
        return usesLocation ? "location" : "responses";
    return "both, power " + significant(power);
}

QString MrppPairsResult::verdict() const {
    if (progress.state == Progress::State::Running && progress.replicates.empty())
        return *whyNoTest(Tail::Lower);
    const auto first = std::span(tests).first(testsPerDistance);
    const std::size_t pairs = std::max<std::size_t>(first.size() - 1, 1);
    const auto differ = std::ranges::count_if(
        first.last(pairs), [&](const Test& test) { return test.holm && *test.holm <= settings.alpha; });
    QString verdict =
        QString("Of %1, %2 after Holm’s adjustment (%3; p ≤ %4, %5).")
            .arg(counted(pairs, "pair"), counted(static_cast<std::size_t>(differ), "differs", "differ"),
                 first.front().distanceText(), significant(settings.alpha), progress.text());
    if (static_cast<double>(pairs) > settings.alpha * static_cast<double>(progress.replicates.size() + 1))
        verdict += " That is too few for so many pairs.";
    return verdict;
}

TextTable MrppPairsResult::table() const {
    TextTable table(static_cast<qsizetype>(testsPerDistance) + 1);
    table.front() << "Groups";
    for (std::size_t i = 0; i < tests.size(); ++i) {
        QStringList& row = table[static_cast<qsizetype>(i % testsPerDistance) + 1];
        if (row.isEmpty())
            row << tests[i].groupsText();
        if (i % testsPerDistance == 0)
            table.front() << "p: " + tests[i].distanceText() << "Bonferroni" << "Holm";
        const bool isAdjusted = !tests[i].pair.isEmpty();
        row << exactOrMissing(tests[i].p) << (isAdjusted ? exactOrMissing(tests[i].bonferroni) : "")
            << (isAdjusted ? exactOrMissing(tests[i].holm) : "");
    }
    return table;
}

QString MrppPairsResult::text() const {
    return aligned(forReading(table(), 1));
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

} // namespace sympatry
