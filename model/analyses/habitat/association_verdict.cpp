#include "model/analyses/habitat/association_analysis.h"
#include "model/format.h"
#include "model/run/cautions.h"
#include "model/run/outcomes.h"

namespace sympatry {
namespace {

constexpr const char* whyUntested =
    "Too few points have a value there for any arrangement of them to stand out from chance.";

Verdict::Outcome unanswered(const Progress& progress) {
    return progress.state == Progress::State::Running ? Verdict::Outcome::Undecided
                                                      : Verdict::Outcome::Withheld;
}

} // namespace

QString AssociationResult::pTextOf(const Statistic& statistic) const {
    if (testCount() == 1)
        return pClause(*statistic.p);
    const QString adjusted = "adjusted " + pClause(*statistic.adjustedP);
    return settings[habitatOfEachClass] ? adjusted + "; unadjusted " + pClause(*statistic.p) : adjusted;
}

QString AssociationResult::findingText(const Test& test, std::size_t statistic) const {
    const Statistic& own = test.statistics[statistic];
    const QString layer = toQString(test.layer().name);
    const QString p = own.adjustedP ? ", " + pTextOf(own) : QString();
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

std::size_t AssociationResult::testCount() const {
    std::size_t count = 0;
    for (const Test& test : tests)
        for (const Statistic& statistic : test.statistics)
            count += statistic.p ? 1 : 0;
    return count;
}

std::optional<Verdict> AssociationResult::whyNoVerdict() const {
    using enum Verdict::Outcome;
    const bool isShift = settings[habitatTest] == HabitatTest::Shift;
    if (!isShift && progress.state != Progress::State::Complete)
        return Verdict{unanswered(progress), "The test needs every translation, and has only a part of them"};
    if (auto none = tooFewSimulations(Tail::TwoSided))
        return none;
    if (testCount() == 0)
        return Verdict{Withheld, "No point has a value in these layers, so there is no test"};
    const bool hasFinding = std::ranges::any_of(tests, [this](const Test& test) {
        return std::ranges::any_of(test.statistics, std::bind_front(&AssociationResult::isFound, this));
    });
    const auto needed = simulationsForDiscovery(testCount(), progress.done(), Tail::TwoSided, settings.alpha);
    if (hasFinding || !needed)
        return std::nullopt;
    return Verdict{.outcome = unanswered(progress),
                   .statement =
                       QString("There are too few %1 for %2")
                           .arg(isShift ? "simulations" : "translations", counted(testCount(), "test")),
                   .evidence = evidence(),
                   .qualifiers = {"Even their smallest p cannot pass the adjustment alone.",
                                  isShift ? QString("It takes %1.").arg(counted(*needed, "simulation"))
                                          : "Test fewer classes or categories."}};
}

Evidence AssociationResult::evidence() const {
    Evidence test{.test = "Two-sided test by random shifts", .simulations = progress.text()};
    if (settings[habitatTest] == HabitatTest::Torus)
        test = {.test = "Two-sided test by torus translation",
                .simulations = counted(progress.done() + 1, "translation")};
    if (testCount() > 1)
        test.test += ", with p adjusted for false discoveries over " + counted(testCount(), "test");
    return test;
}

Verdict AssociationResult::classVerdict(const QString& className) const {
    QStringList findings;
    QStringList followed;
    QStringList idle;
    QStringList untested;
    bool hasMore = false;
    bool hasFewer = false;
    for (const Test& test : tests) {
        if (test.className != className)
            continue;
        const qsizetype before = findings.size();
        for (std::size_t i = 0; i < test.statistics.size(); ++i) {
            if (!isFound(test.statistics[i]))
                continue;
            findings << findingText(test, i);
            (test.statistics[i].isHigh ? hasMore : hasFewer) = true;
        }
        const QString layer = toQString(test.layer().name);
        if (findings.size() > before) {
            followed << layer;
            continue;
        }
        if (!test.couldReject())
            untested << layer;
        else if (test.layer().isCategorical())
            idle << layer;
        else
            idle << QString("%1 (%2)").arg(layer, pTextOf(test.statistics.front()));
    }
    const QString points = className == Focus().text() ? "points" : className + " points";
    if (findings.isEmpty() && idle.isEmpty())
        return {.outcome = unanswered(progress),
                .statement = QString("The %1 could not be tested against %2").arg(points, listed(untested)),
                .qualifiers = {whyUntested}};
    Verdict verdict{.outcome = outcomeOfSides(hasMore, hasFewer), .evidence = evidence()};
    if (findings.isEmpty()) {
        verdict.statement = QString("No evidence that the %1 follow %2").arg(points, idle.join(" or "));
    } else {
        verdict.statement = QString("The %1 follow %2").arg(points, listed(followed, 3));
        verdict.qualifiers << QString("They lie %1.").arg(listed(findings, 3));
        if (!idle.isEmpty())
            verdict.qualifiers << QString("There is no evidence for %1.").arg(idle.join(" or "));
    }
    if (!untested.isEmpty())
        verdict.qualifiers << QString("They could not be tested against %1.").arg(listed(untested))
                           << whyUntested;
    return verdict;
}

Verdict AssociationResult::verdictOfAllClasses() const {
    QStringList following;
    QStringList layers;
    QStringList tested;
    QStringList untested;
    QString latest;
    for (const Test& test : tests) {
        (test.couldReject() ? tested : untested) << test.className;
        if (!test.couldReject())
            continue;
        const QString layer = toQString(test.layer().name);
        layers << layer;
        const auto found =
            std::ranges::find_if(test.statistics, std::bind_front(&AssociationResult::isFound, this));
        if (found == test.statistics.end() || std::exchange(latest, test.className) == test.className)
            continue;
        if (test.layer().isCategorical())
            following << QString("%1 (%2 in %3)")
                             .arg(test.className, found->isHigh ? "more" : "less",
                                  toQString(test.layer().categories[found - test.statistics.begin()]));
        else
            following << QString("%1 (%2 %3)").arg(test.className, found->isHigh ? "higher" : "lower", layer);
    }
    layers.removeDuplicates();
    tested.removeDuplicates();
    untested.removeDuplicates();
    if (tested.isEmpty())
        return {.outcome = unanswered(progress),
                .statement = "No class could be tested against these layers",
                .qualifiers = {whyUntested}};
    const QString all = counted(static_cast<std::size_t>(tested.size()), "class", "classes");
    Verdict verdict{.evidence = evidence()};
    if (following.isEmpty()) {
        verdict.outcome = Verdict::Outcome::NoEvidence;
        const QString subject = tested.size() == 1 ? tested.front() : QString("any of %1").arg(all);
        verdict.statement = QString("No evidence that %1 follows %2").arg(subject, layers.join(" or "));
    } else {
        verdict.outcome = Verdict::Outcome::Differs;
        verdict.statement =
            QString("Of %1, %2 %3")
                .arg(all, counted(static_cast<std::size_t>(following.size()), "follows", "follow"),
                     layers.join(" or "));
        verdict.qualifiers << QString("The test picks out %1.").arg(listed(following, 4));
    }
    if (!untested.isEmpty())
        verdict.qualifiers << QString("For want of points, %1 could not be tested against every layer.")
                                  .arg(listed(untested, 4));
    return verdict;
}

Verdict AssociationResult::ownVerdict() const {
    if (const auto none = whyNoVerdict())
        return *none;
    return settings[habitatOfEachClass] ? verdictOfAllClasses() : classVerdict(tests.front().className);
}

// The class in focus adds its own finding to that of all the classes.
Verdict AssociationResult::ownVerdictOn(const Focus& focus) const {
    Verdict verdict = ownVerdict();
    const bool isListed = std::ranges::count(tests, focus.from, &Test::className) > 0;
    if (settings[habitatOfEachClass] && isListed && verdict.findsSomething()) {
        const Verdict own = classVerdict(focus.from);
        verdict.qualifiers << own.headline() << own.qualifiers;
    }
    return verdict;
}

} // namespace sympatry
