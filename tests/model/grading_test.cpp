// Findings between two species: the null model that they get, their grade, and the pairs that are named.

#include "engine/random.h"
#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "model/analyses/neighbours/matrix_model.h"
#include "model/run/class_null.h"
#include "model/run/runner.h"
#include "model/run/strongest_pairs.h"
#include "model/settings/common_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QTest>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

using Points = std::vector<Point>;
using Outcome = Verdict::Outcome;

const Focus pairAB{"A", "B"};

double anywhere(Point /*place*/) {
    return 1;
}

/// Good ground in every other square of a chequerboard.
double goodSoil(Point place) {
    return (static_cast<int>(place.x / 20) + static_cast<int>(place.y / 20)) % 2 == 0 ? 1 : 0.1;
}

double inTheCircle(Point place) {
    return std::hypot(place.x - 50, place.y - 50) < 50 ? 1 : 0;
}

Points scattered(Random& random, std::size_t count, double (*density)(Point) = anywhere) {
    Points points;
    while (points.size() < count)
        if (const Point place{100 * random.uniform(), 100 * random.uniform()};
            random.uniform() < density(place))
            points.push_back(place);
    return points;
}

Points around(Random& random, std::size_t count, const Points& parents, double reach,
              double (*density)(Point) = anywhere) {
    Points points;
    while (points.size() < count) {
        const Point parent = parents[random.below(parents.size())];
        const Point place = parent + Point{2 * random.uniform() - 1, 2 * random.uniform() - 1} * reach;
        if (std::min(place.x, place.y) > 0 && std::max(place.x, place.y) < 100 && density(place) > 0)
            points.push_back(place);
    }
    return points;
}

Points clumped(Random& random, double (*density)(Point) = anywhere) {
    return around(random, 150, scattered(random, 25, density), 4, density);
}

/// The classes are called A, B and so on.
std::shared_ptr<const DataSet> forestOf(const std::vector<Points>& classes,
                                        std::optional<ClassMeaning> meaning = ClassMeaning::Species) {
    QString text = "east,north,species\n";
    for (char name = 'A'; const Points& points : classes) {
        for (const Point point : points)
            text += QString("%1,%2,%3\n").arg(point.x).arg(point.y).arg(name);
        ++name;
    }
    return dataFrom(text.toUtf8(), {.lonLat = false, .meaning = meaning});
}

Settings inWindow(const Window& window, NullKind null) {
    Settings settings{
        .scope = {.window = std::make_shared<const Window>(window)}, .null = {null}, .focus = pairAB};
    return settings.set(testSimulations, 99).set(curveSimulations, 99);
}

Settings inSquare(NullKind null = NullKind::ToroidalShift) {
    return inWindow(Window::rectangle({{0, 0}, {100, 100}}), null);
}

Settings inCircle() {
    return inWindow(Window::circle({50, 50}, 50.1), NullKind::Thomas);
}

template <class T = Result>
std::shared_ptr<const T> run(const std::string& id, const std::shared_ptr<const DataSet>& data,
                             const Settings& settings) {
    return std::dynamic_pointer_cast<const T>(resultOf(analysisCalled(id).job(data, settings)));
}

/// A, and B which follows it closely.
std::vector<Points> followers(Random& random) {
    const Points leaders = scattered(random, 300);
    return {leaders, around(random, 300, leaders, 0.5)};
}

} // namespace

class GradingTest : public QObject {
    Q_OBJECT

private slots:
    void theMeaningOfTheClassesPicksTheNull() {
        Random random(1, 0);
        const std::vector classes{scattered(random, 20, inTheCircle), scattered(random, 20, inTheCircle)};
        const auto usual = [&](const std::string& id, std::optional<ClassMeaning> meaning,
                               const Settings& all) {
            return analysisCalled(id).usualNull(*forestOf(classes, meaning), all);
        };
        for (const char* id : {"nnct", "curve", "all-pairs", "clark-evans"}) {
            QCOMPARE(usual(id, ClassMeaning::Species, inSquare()), NullKind::ToroidalShift);
            QCOMPARE(usual(id, ClassMeaning::Species, inCircle()), NullKind::Thomas);
            QCOMPARE(usual(id, ClassMeaning::States, inSquare()), NullKind::RandomLabelling);
            QCOMPARE(usual(id, std::nullopt, inSquare()), NullKind::RandomLabelling);
        }
        // A shift cannot change D, nor keep to strata.
        QCOMPARE(usual("curve", ClassMeaning::Species, inSquare().set(curveFunction, CurveKind::D)),
                 NullKind::RandomLabelling);
        QCOMPARE(usual("nnct", ClassMeaning::Species, inSquare().set(labelStrata, "species")),
                 NullKind::RandomLabelling);
    }

    void aRareSpeciesIsPlacedAtRandomAndNamed() {
        Random random(2, 0);
        const std::vector classes{clumped(random, inTheCircle), clumped(random, inTheCircle),
                                  scattered(random, 3, inTheCircle)};
        const auto table = run<MatrixResult>("nnct", forestOf(classes), inCircle());
        QCOMPARE(table->clumping.unfitted(), QStringList("C"));
        QVERIFY(table->cautions.has(placedAtRandom));
        QVERIFY(!run("curve", forestOf(classes), inCircle())->cautions.has(placedAtRandom));
        QVERIFY(run("all-pairs", forestOf(classes), inCircle())->cautions.has(placedAtRandom));
        // Nothing stands in for a fit unless the classes are known to be species, or when it is the fit that
        // is tested.
        VERIFY_CONTAINS(refusal([&] { run("nnct", forestOf(classes, std::nullopt), inCircle()); }), "C");
        Settings alone = inCircle();
        alone.focus = {"C"};
        VERIFY_CONTAINS(refusal([&] { run("curve", forestOf(classes), alone); }), "C");
    }

    void followersHoldInPlace() {
        Random random(3, 0);
        std::vector<Points> classes = followers(random);
        classes.push_back(scattered(random, 150));
        const auto table = run<MatrixResult>("nnct", forestOf(classes), inSquare());
        QCOMPARE(table->verdictOn(pairAB).outcome, Outcome::More);
        QCOMPARE(table->verdictOn(pairAB).grade, Grade::HoldsInPlace);
        QCOMPARE(table->json()["grade"][0][1].toString(), "holds-in-place");
        QVERIFY(table->cautions.pressing().isEmpty());
        MatrixModel model;
        model.setResult(table);
        QCOMPARE(model.cellAt(0, 1).corner, Corner::Filled);

        // The diagonal has a p, since the other classes move, but it is no test of the class's own pattern.
        QVERIFY(*table->summary.at(0, 0).monteCarloP <= 0.05);
        QCOMPARE(table->verdictOn({"A"}).outcome, Outcome::Withheld);
        QVERIFY(!model.cellAt(0, 0).isSignificant);
    }

    void curvesAndTablesOfTwoClassesHoldWithWeights() {
        Random random(4, 0);
        const auto data = forestOf(followers(random));
        QCOMPARE(run("nnct", data, inSquare())->verdictOn(pairAB).grade, Grade::HoldsWeighted);
        const Verdict alone = run("curve", data, inSquare())->verdict();
        QCOMPARE(alone.grade, Grade::HoldsWeighted);
        const auto all = run<GridResult>("all-pairs", data, inSquare());
        QCOMPARE(all->pairs[*all->indexOf(pairAB)].curve->verdict().text(), alone.text());
        QCOMPARE(all->verdict().outcome, Outcome::More);
        QVERIFY(!run("curve", data, inSquare(NullKind::RandomLabelling))->verdict().grade);
    }

    void sharedSoilSeldomGetsTheTopGrade() {
        constexpr int trials = 40;
        int beyond = 0;
        int top = 0;
        for (int trial = 0; trial < trials; ++trial) {
            Random random(5, trial);
            const auto data = forestOf({scattered(random, 150, goodSoil), scattered(random, 150, goodSoil),
                                        scattered(random, 150, goodSoil)});
            const std::optional<Grade> grade = run("nnct", data, inSquare())->verdictOn(pairAB).grade;
            beyond += grade >= Grade::BeyondClumping ? 1 : 0;
            top += grade == Grade::HoldsInPlace ? 1 : 0;
        }
        QVERIFY2(beyond >= trials / 5, qPrintable(QString::number(beyond)));
        QVERIFY2(top <= trials / 10, qPrintable(QString::number(top)));
    }

    void sharedSoilSeldomPassesTheCheckWithWeights() {
        constexpr int trials = 20;
        int onlyBeyond = 0;
        for (int trial = 0; trial < trials; ++trial) {
            Random random(10, trial);
            const auto data = forestOf({scattered(random, 150, goodSoil), scattered(random, 150, goodSoil)});
            onlyBeyond += run("curve", data, inSquare())->verdict().grade == Grade::BeyondClumping ? 1 : 0;
        }
        QVERIFY2(onlyBeyond >= trials * 7 / 10, qPrintable(QString::number(onlyBeyond)));
    }

    void independentClumpsSeldomStandOut() {
        constexpr int trials = 40;
        int named = 0;
        for (int trial = 0; trial < trials; ++trial) {
            Random random(6, trial);
            const auto data = forestOf({clumped(random), clumped(random), clumped(random), clumped(random)});
            named += run("nnct", data, inSquare())->verdict().findsSomething() ? 1 : 0;
        }
        QVERIFY2(named <= trials / 8, qPrintable(QString::number(named)));
    }

    void clumpsAreAWarningOnlyWhereTheNullIgnoresThem() {
        Random random(7, 0);
        const std::vector classes{clumped(random), clumped(random)};
        Settings settings = inSquare(NullKind::RandomLabelling);
        const auto shuffled = run("nnct", forestOf(classes), settings);
        QVERIFY(shuffled->cautions.pressing().has(clumpsIgnored));
        QVERIFY(!run("nnct", forestOf(classes, ClassMeaning::States), settings)->cautions.has(clumpsIgnored));
        shuffled->cautions.find(clumpsIgnored.id)->remedies.front().change(settings);
        QVERIFY(!run("nnct", forestOf(classes), settings)->cautions.has(clumpsIgnored));
    }

    void aRareCellCannotOutweighACommonOne() {
        // Of two classes, cell 1 is usually empty and cell 2 holds about 100.
        constexpr std::size_t tables = 99;
        const auto batch = std::make_shared<Batch>(1, 0, tables, 4);
        for (std::size_t i = 0; i < tables; ++i) {
            batch->row(i)[1] = i < 10 ? 2 : 0;
            batch->row(i)[2] = i % 2 == 0 ? 99 : 101;
        }
        Replicates replicates;
        replicates.append(batch);
        const std::vector<CellStrength> strengths =
            cellStrengths(std::array{500.0, 2.0, 130.0, 0.0}, 2, replicates);
        const auto root = [](double count) { return std::sqrt(count + 0.375); };
        // Both deviations are below a half, which stands in for them.
        VERIFY_NEAR(strengths[1].size, 2 * 0.89 * (root(2) - root(0)), 1e-9);
        VERIFY_NEAR(strengths[2].size, 2 * (root(130) - (50 * root(99) + 49 * root(101) + root(130)) / 100),
                    1e-9);
        VERIFY_NEAR(strengths[1].familyWiseP, 0.22, 1e-12);
        VERIFY_NEAR(strengths[2].familyWiseP, 0.02, 1e-12);
        QCOMPARE(strengths[0].size, 0.0);
    }

    void aHandfulOfTreesIsNotNamed() {
        const auto pair = [](const char* to, std::size_t points, double observed, double strength,
                             bool passes) {
            return PairFinding{{"A", to},           points, observed, 1, strength, 0.01, passes,
                               Grade::HoldsInPlace, to};
        };
        const StrongestPairs pairs({pair("rare", 12, 30, 9, true), pair("few", 90, 6, 8, true),
                                    pair("third", 90, 20, 7, false), pair("first", 90, 20, 5, true),
                                    pair("second", 90, 20, 4, true), pair("fourth", 90, 20, 3, false)},
                                   0.05);
        QCOMPARE(pairs.named(true), (std::vector<Focus>{{"A", "first"}, {"A", "second"}, {"A", "third"}}));
        QCOMPARE(StrongestPairs({pair("lucky", 90, 20, 3, false)}, 0.05).verdict(true).outcome,
                 Outcome::NoEvidence);
    }

    void clumpsRemainWithWeightsAndPatchesDoNot() {
        Random random(8, 0);
        const auto hill = [](Point place) { return 0.2 + 0.8 * place.x / 100; };
        const auto data = forestOf({clumped(random), scattered(random, 600, hill)});
        const auto family = run<CurveFamily>("each-class", data, inSquare(NullKind::Csr));
        QCOMPARE(family->verdict().outcome, Outcome::More);
        QCOMPARE(family->pairs[0].curve->withWeights, CurveResult::WithWeights::Remains);
        QCOMPARE(family->pairs[1].curve->withWeights, CurveResult::WithWeights::Vanishes);
    }

    void aRunIsCompleteOnlyOnceItIsChecked() {
        Random random(9, 0);
        Runner runner;
        std::vector<std::optional<Grade>> whileChecking;
        connect(&runner, &Runner::changed, this, [&] {
            if (runner.isChecking())
                whileChecking.push_back(runner.result()->verdict().grade);
        });
        runner.start(analysisCalled("curve").job(forestOf(followers(random)), inSquare()));
        QTRY_COMPARE_WITH_TIMEOUT(runner.state(), Runner::State::Complete, 60'000);
        QCOMPARE(whileChecking, (std::vector<std::optional<Grade>>{Grade::Unchecked}));
        QCOMPARE(runner.result()->verdict().grade, Grade::HoldsWeighted);
    }
};

QTEST_GUILESS_MAIN(GradingTest)
#include "grading_test.moc"
