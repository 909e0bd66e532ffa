// The outcomes of the verdicts, on data whose answer is known, and what is said of a run that is unfinished.
#include "engine/processes/point_processes.h"
#include "engine/random.h"
#include "engine/statistics/local_quotient.h"
#include "model/analyses/fit/fit_analysis.h"
#include "model/analyses/local/local_analysis.h"
#include "model/run/powerless.h"
#include "model/settings/common_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <numeric>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

using Kind = Verdict::Outcome;

/// Sixty points each of a and b at random: in the same square, or with b in the next one.
std::shared_ptr<const DataSet> twoClasses(bool areApart) {
    Random random(1, 0);
    QString text = "east,north,species\n";
    for (const Point point : binomialPoints(random, 60))
        text += QString("%1,%2,a\n").arg(100 * point.x).arg(100 * point.y);
    for (const Point point : binomialPoints(random, 60))
        text += QString("%1,%2,b\n").arg(100 * point.x + (areApart ? 100 : 0)).arg(100 * point.y);
    return dataFrom(text.toUtf8());
}

/// The result that a job has after `done` replicates.
std::shared_ptr<const Result> partOf(const Job& job, std::size_t done, Progress::State state) {
    const Prepared prepared = job({});
    return prepared.resultAt({simulateAll(*prepared.simulation, 1, done, {}), prepared.replicates, state});
}

} // namespace

class VerdictsTest : public QObject {
    Q_OBJECT

private slots:
    void outcomesFollowTheData() {
        Settings settings{.focus = {"a", "b"}};
        settings.set(testSimulations, 99);
        const auto outcomeOf = [&](const std::string& id, bool areApart) {
            return resultOf(analysisCalled(id).job(twoClasses(areApart), settings))->verdict().outcome;
        };
        QCOMPARE(outcomeOf("mrpp", true), Kind::Differs);
        QCOMPARE(outcomeOf("mrpp", false), Kind::NoEvidence);
        QCOMPARE(outcomeOf("mrpp-pairs", true), Kind::Differs);
        QCOMPARE(outcomeOf("mrpp-pairs", false), Kind::NoEvidence);
        QCOMPARE(outcomeOf("local", true), Kind::Fewer);
        QCOMPARE(outcomeOf("local", false), Kind::NoEvidence);
        QCOMPARE(outcomeOf("density", false), Kind::Described);
        settings.set(fitModel, NullKind::Trend).set(fitQuadrats, {4, 2});
        QCOMPARE(outcomeOf("fit", true), Kind::More);
        QCOMPARE(outcomeOf("fit", false), Kind::NoEvidence);
    }

    void tooFewSimulationsAreNoLackOfEvidence() {
        for (const char* id : {"mrpp", "mrpp-pairs"}) {
            const Job job = analysisCalled(id).job(twoClasses(true), {});
            QCOMPARE(partOf(job, 5, Progress::State::Running)->verdict().outcome, Kind::Undecided);
            QCOMPARE(partOf(job, 5, Progress::State::Stopped)->verdict().outcome, Kind::Withheld);
        }
    }

    void aTestThatCouldNotRejectIsNoLackOfEvidence() {
        const auto four = dataFrom("east,north,species\n0,0,a\n1,0,a\n5,5,b\n7,5,b\n");
        const Settings pair{.focus = {"a", "b"}};
        for (const char* id : {"nnct", "clark-evans", "mrpp", "mrpp-pairs"}) {
            const auto result = resultOf(analysisCalled(id).job(four, pair));
            QVERIFY2(result->verdictOn(pair.focus).outcome == Kind::Withheld, id);
            const auto ample = resultOf(analysisCalled(id).job(twoClasses(false), pair));
            QVERIFY2(ample->verdictOn(pair.focus).outcome == Kind::NoEvidence, id);
        }
        QVERIFY(resultOf(analysisCalled("nnct").job(four, pair))->cautions.find("handful-of-points"));
        // One neighbour is of either class half the time, so no local p is below 1/2.
        Settings nearest = pair;
        nearest.set(localNeighbourhood, Neighbourhood::nearest(1));
        QCOMPARE(resultOf(analysisCalled("local").job(twoClasses(true), nearest))->verdict().outcome,
                 Kind::Withheld);
    }

    void theLeastLocalPIsThatOfTheRarerExtreme() {
        // With 3 neighbours among 59 a and 60 b, all a is the rarer: 59·58·57 of 119·118·117.
        const auto points = localQuotients(twoClasses(false)->pattern, Neighbourhood::nearest(3), 0, 1);
        VERIFY_NEAR(points.front().leastP, 2.0 * 59 * 58 * 57 / (119.0 * 118 * 117), 1e-12);
    }

    void commonExtremesForbidRejection() {
        std::vector<double> values(99);
        std::iota(values.begin(), values.end(), 0.0);
        QVERIFY(!extremesAreTooCommon(50, values, Tail::TwoSided, 0.05));
        std::ranges::fill(std::span(values).first(6), 0);
        QVERIFY(extremesAreTooCommon(50, values, Tail::Lower, 0.05));
        QVERIFY(!extremesAreTooCommon(50, values, Tail::TwoSided, 0.05));
        QVERIFY(!extremesAreTooCommon(-1, values, Tail::Lower, 0.05));
        QCOMPARE(waysToChoose(6, 3), 20.0);
    }

    void anUnfinishedCountGivesNoCalibratedP() {
        Settings settings{.focus = {"a", "b"}};
        settings.set(testSimulations, 39).set(falseAlarmTrials, 20);
        const Job job = analysisCalled("nnct-false-alarms").job(twoClasses(false), settings);
        const auto early = partOf(job, 2, Progress::State::Running);
        QCOMPARE(early->verdict().outcome, Kind::Undecided);
        QVERIFY(!early->verdict().text().contains("p ="));
        VERIFY_CONTAINS(early->verdict().text(), "2 of 20");
        QVERIFY(early->json().value("false_alarms")["calibrated_p"].isNull());
        QVERIFY(!partOf(job, 2, Progress::State::Stopped)->verdict().text().contains("p ="));

        const auto whole = partOf(job, 20, Progress::State::Complete);
        QCOMPARE(whole->verdict().outcome, Kind::Described);
        VERIFY_CONTAINS(whole->verdict().text(), "p =");
    }
};

QTEST_GUILESS_MAIN(VerdictsTest)
#include "verdicts_test.moc"
