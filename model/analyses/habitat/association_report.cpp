#include "model/analyses/habitat/association_analysis.h"
#include "model/format.h"
#include "model/run/cautions.h"
#include "model/run/habitat_scope.h"

#include <QJsonArray>

namespace sympatry {
namespace {

constexpr Reference mrkvicka2021{
    "Mrkvička et al. 2021", "Mrkvička T, Dvořák J, González JA, Mateu J (2021) Revisiting the random shift "
                            "approach for testing in spatial statistics. Spatial Statistics 42:100430."};
constexpr Reference harms2001{
    "Harms et al. 2001", "Harms KE, Condit R, Hubbell SP, Foster RB (2001) Habitat associations of trees and "
                         "shrubs in a 50-ha neotropical forest plot. Journal of Ecology 89:947–959."};

std::size_t testCount(const AssociationResult& result) {
    std::size_t count = 0;
    for (const AssociationResult::Test& test : result.tests)
        for (const AssociationResult::Statistic& statistic : test.statistics)
            count += statistic.p ? 1 : 0;
    return count;
}

} // namespace

QString AssociationResult::findingText(const Test& test, std::size_t statistic) const {
    const Statistic& own = test.statistics[statistic];
    const QString layer = toQString(test.layer().name);
    const QString p = own.adjustedP ? ", " + pClause(*own.adjustedP) : QString();
    if (!test.layer().isCategorical())
        return QString("at %1 %2 (mean %3 against %4 in the window%5)")
            .arg(own.isHigh ? "higher" : "lower", layer, significant(own.observed, 4),
                 significant(own.available, 4), p);
    return QString(settings[habitatTest] == HabitatTest::Shift
                       ? "%1 often in %2 “%3” (%4 of the points on %5 of the area%6)"
                       : "%1 often in %2 “%3” (%4 of the stems there, against %5 overall%6)")
        .arg(own.isHigh ? "more" : "less", layer, toQString(test.layer().categories[statistic]),
             percent(rounded(own.observed, 2)), percent(rounded(own.available, 2)), p);
}

std::optional<QString> AssociationResult::whyNoVerdict() const {
    if (settings[habitatTest] == HabitatTest::Torus && progress.state != Progress::State::Complete)
        return "The test needs every translation, and has only a part of them.";
    if (auto reason = whyNoTest(Tail::TwoSided))
        return reason;
    if (testCount(*this) == 0)
        return "No point has a value in these layers, so there is no test.";
    return std::nullopt;
}

QString AssociationResult::evidence() const {
    const bool isShift = settings[habitatTest] == HabitatTest::Shift;
    return QString("%1; two-sided p%2.")
        .arg(isShift ? "Random shifts, " + progress.text()
                     : counted(progress.replicates.size() + 1, "torus translation"),
             testCount(*this) > 1 ? ", adjusted over " + counted(testCount(*this), "test") : "");
}

QString AssociationResult::classVerdict(const QString& className) const {
    QStringList found;
    QStringList idle;
    for (const Test& test : tests) {
        const qsizetype before = found.size();
        for (std::size_t i = 0; test.className == className && i < test.statistics.size(); ++i)
            if (isFound(test.statistics[i]))
                found << findingText(test, i);
        if (const Value p = test.statistics.front().adjustedP;
            test.className == className && found.size() == before)
            idle << toQString(test.layer().name) +
                        (p && !test.layer().isCategorical() ? " (" + pClause(*p) + ")" : "");
    }
    const QString subject = className == Focus().text() ? "the points" : "the " + className + " points";
    if (found.isEmpty())
        return QString("No evidence that %1 follow %2").arg(subject, idle.join(" or "));
    return QString("%1 lie %2").arg("T" + subject.sliced(1), listed(found, 3)) +
           (idle.isEmpty() ? "" : "; there is no evidence for " + idle.join(" or "));
}

QString AssociationResult::legacyVerdict() const {
    if (const auto reason = whyNoVerdict())
        return *reason;
    const bool hasFinding = std::ranges::any_of(tests, [this](const Test& test) {
        return std::ranges::any_of(test.statistics, std::bind_front(&AssociationResult::isFound, this));
    });
    if (const auto needed =
            simulationsForDiscovery(testCount(*this), progress.done(), Tail::TwoSided, settings.alpha);
        needed && !hasFinding)
        return QString(
                   "No answer yet: among %1, even the smallest p of %2 cannot pass the adjustment alone. %3")
            .arg(counted(testCount(*this), "test"), counted(progress.done(), "move"),
                 settings[habitatTest] == HabitatTest::Shift
                     ? "It takes " + counted(*needed, "simulation") + "."
                     : "Test fewer classes or categories.");
    if (!settings[habitatOfEachClass])
        return classVerdict(tests.front().className) + ". " + evidence();
    QStringList following;
    QStringList layers;
    QString latest;
    for (const Test& test : tests) {
        layers << toQString(test.layer().name);
        const auto found =
            std::ranges::find_if(test.statistics, std::bind_front(&AssociationResult::isFound, this));
        if (found == test.statistics.end() || std::exchange(latest, test.className) == test.className)
            continue;
        following << test.className + " (" +
                         (test.layer().isCategorical()
                              ? QString(found->isHigh ? "more in " : "less in ") +
                                    toQString(test.layer().categories[found - test.statistics.begin()])
                              : (found->isHigh ? "higher " : "lower ") + layers.back()) +
                         ")";
    }
    layers.removeDuplicates();
    const QString all = counted(tests.back().entry->group + 1, "class", "classes");
    if (following.isEmpty())
        return QString("No evidence that any of %1 follows %2. %3").arg(all, layers.join(" or "), evidence());
    return QString("Of %1, %2 %3: %4. %5")
        .arg(all, counted(static_cast<std::size_t>(following.size()), "follows", "follow"),
             layers.join(" or "), listed(following, 4), evidence());
}

QString AssociationResult::legacyVerdictOn(const Focus& focus) const {
    const bool isListed = std::ranges::count(tests, focus.from, &Test::className) > 0;
    return settings[habitatOfEachClass] && isListed && !whyNoVerdict() && !legacyVerdict().startsWith("No ")
               ? legacyVerdict() + " " + classVerdict(focus.from) + "."
               : legacyVerdict();
}

ResultTable AssociationResult::table() const {
    ResultTable table{"tests",
                      {{"from", "Class"},
                       {"layer", "Layer"},
                       {"category", "Category"},
                       {"points", "Points"},
                       {"observed", "Observed"},
                       {"available", "Available"},
                       ResultTable::pColumn("p"),
                       ResultTable::pColumn("p_bh", "Adjusted p")}};
    for (const Test& test : tests)
        for (std::size_t i = 0; const Statistic& each : test.statistics)
            table.add({test.className, toQString(test.layer().name),
                       test.layer().isCategorical() ? toQString(test.layer().categories[i++])
                                                    : TableCell::named("mean", "(mean)"),
                       simulation->observed()[test.entry->offset], each.observed, each.available, each.p,
                       each.adjustedP});
    return table;
}

std::vector<ResultTable> AssociationResult::tables() const {
    return {table()};
}

QString AssociationResult::text() const {
    return QString("Association with habitat, seed %1.\n\n").arg(settings.seed) + table().forTerminal();
}

QJsonObject AssociationResult::json() const {
    QJsonArray all;
    for (const Test& test : tests) {
        const auto listOf = [&](const auto& valueOf) {
            QJsonArray list;
            for (const Statistic& each : test.statistics)
                list.append(toJson(valueOf(each)));
            return list;
        };
        QJsonArray categories;
        for (const std::string& name : test.layer().categories)
            categories.append(toQString(name));
        const bool isPooled = !settings[habitatOfEachClass] && settings.focus.from.isEmpty();
        all.append(QJsonObject{{"from", isPooled ? QJsonValue() : test.className},
                               {"layer", toQString(test.layer().name)},
                               {"points", simulation->observed()[test.entry->offset]},
                               {"categories", categories},
                               {"observed", listOf([](const Statistic& each) {
                                    return std::isnan(each.observed) ? Value() : each.observed;
                                })},
                               {"available", listOf(std::mem_fn(&Statistic::available))},
                               {"p", listOf(std::mem_fn(&Statistic::p))},
                               {"p_bh", listOf(std::mem_fn(&Statistic::adjustedP))}});
    }
    QJsonObject json = commonJson();
    json["null"] = toQString(habitatTest.chosenIn(settings).id);
    json["tail"] = "two-sided";
    json["tests"] = all;
    return json;
}

QStringList AssociationResult::replicateNames() const {
    QStringList names;
    for (const Test& test : tests) {
        const QString start = test.className + " on " + toQString(test.layer().name) + ": ";
        names << start + "points";
        for (std::size_t i = 0; i < test.statistics.size(); ++i)
            names << start + (test.layer().isCategorical() ? toQString(test.layer().categories[i]) : "mean");
        for (const LayerBins* bins : {&test.entry->offer->even, &test.entry->offer->equalArea})
            for (std::size_t i = 0; i < bins->size(); ++i)
                names << start + QString("share in %1 bin %2")
                                     .arg(bins == &test.entry->offer->even ? "even" : "equal-area")
                                     .arg(i + 1);
    }
    return names;
}

Methods AssociationResult::methods() const {
    Methods methods;
    describeLayers(methods, *scope->data, settings.null.habitat);
    methods.addWindow(*scope);
    methods.addCounts(*scope, settings.focus);
    const QString subject = settings[habitatOfEachClass]
                                ? "each of " + counted(tests.back().entry->group + 1, "class", "classes")
                                : settings.focus.text();
    if (settings[habitatTest] == HabitatTest::Shift)
        methods.add(
            QString("For %1, we compared the mean of a numeric layer at the points, and the share of the "
                    "points in each category, with those of the pattern shifted at random by up to half the "
                    "window’s shorter side, without wrapping and with the variance correction (%2). We used "
                    "%3 with seed %4; the test is approximate.")
                .arg(subject, methods.cite(mrkvicka2021), progress.text(), QString::number(settings.seed)));
    else
        methods.add(
            QString("For %1, we compared its share of all the stems in each category with that under all %2 "
                    "of the map, by whole cells and in four orientations (%3). Ties counted as extreme.")
                .arg(subject, counted(progress.requested + 1, "torus translation"), methods.cite(harms2001)));
    methods.add(
        QString("The p-values are two-sided%1, and were judged at the %2 level.")
            .arg(testCount(*this) > 1 ? ", were adjusted together by the Benjamini–Hochberg method" : "",
                 percent(settings.alpha)));
    return methods;
}

} // namespace sympatry
