// Who died: the strata of its test, fates from a status, and what a curve's verdict may claim.
#include "engine/processes/point_processes.h"
#include "engine/random.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/marks/fates_analysis.h"
#include "model/data/role_proposal.h"
#include "model/document/document.h"
#include "model/document/null_advice.h"
#include "model/run/marks.h"
#include "model/run/strata.h"
#include "model/settings/common_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <numeric>
#include <set>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

using Kind = Verdict::Outcome;
const QString bothStrata = "species+dbh:classes";

struct Tree {
    Point place;
    bool isAsh;
    double dbh;
};

double riskBySpeciesAndSize(const Tree& tree) {
    return (tree.isAsh ? 0.9 : 0.4) * std::exp(-tree.dbh / 15);
}

double riskInAPatch(const Tree& tree) {
    return std::hypot(tree.place.x - 15, tree.place.y - 15) < 10 ? 0.95 : 0.05;
}

/// Small trees stand in a thicket in the west, which is mostly of ash.
QByteArray forest(Seed seed, double (*riskOf)(const Tree&), bool measuresTheDead = true) {
    Random random(seed, 0);
    QString text = "east,north,species,dbh,status\n";
    for (int i = 0; i < 300; ++i) {
        const bool isInThicket = i < 120;
        const double side = isInThicket ? 30 : 100;
        const Tree tree{{side * random.uniform(), side * random.uniform()},
                        random.uniform() < (isInThicket ? 0.8 : 0.3),
                        1 + (isInThicket ? 12 : 50) * random.uniform()};
        const bool isDead = random.uniform() < riskOf(tree);
        text += QString("%1,%2,%3,%4,%5\n")
                    .arg(tree.place.x)
                    .arg(tree.place.y)
                    .arg(tree.isAsh ? "ash" : "oak")
                    .arg(isDead && !measuresTheDead ? 0 : tree.dbh)
                    .arg(isDead ? "dead" : "alive");
    }
    return text.toUtf8();
}

std::shared_ptr<const DataSet> opened(const QByteArray& text, const ColumnChoice& given = {}) {
    const auto source = dataFrom(text)->source;
    return makeDataSet(source, proposeRoles(source, given));
}

std::shared_ptr<const CurveResult> run(const std::string& id, const std::shared_ptr<const DataSet>& data,
                                       Settings settings) {
    settings.set(curveSimulations, 99);
    return resultOf<CurveResult>(analysisCalled(id).job(data, settings));
}

Settings inHectare(CurveKind function, NullKind null) {
    Settings settings;
    settings.scope.window =
        std::make_shared<const Window>(Window::boundingBox(std::array{Point{0, 0}, Point{100, 100}}));
    settings.null.kind = null;
    return settings.set(curveFunction, function);
}

/// A lattice 10 apart with sizes from 10 to 16, and any further rows.
std::shared_ptr<const DataSet> orchard(const QString& more = {}) {
    QString text = "east,north,dbh,tree\n";
    for (int i = 0; i < 100; ++i)
        text +=
            QString("%1,%2,%3,%4\n").arg(5 + 10 * (i % 10)).arg(5 + 10 * (i / 10)).arg(10 + i * i % 7).arg(i);
    return dataFrom((text + more).toUtf8(), {.label = ""});
}

} // namespace

class FatesTest : public QObject {
    Q_OBJECT

private slots:
    void sizesAreCutWithinEachSpecies() {
        QString text = "east,north,species,dbh\n";
        for (int i = 0; i < 111; ++i)
            text += QString("%1,%2,%3,%4\n")
                        .arg(i)
                        .arg(i % 7)
                        .arg(i < 100 ? "ash" : "oak", i < 110 ? QString::number(i + 1) : "NA");
        std::vector<std::uint32_t> rows(111);
        std::iota(rows.begin(), rows.end(), 0U);
        const auto strata = strataOfRows(dataFrom(text.toUtf8())->table(), bothStrata, rows);
        // The ashes make ten classes of ten, the ten oaks one, and the oak without a size another.
        for (std::size_t i = 0; i < 111; ++i)
            QCOMPARE(strata[i], strata[i / 10 * 10]);
        QCOMPARE(std::set(strata.begin(), strata.end()).size(), 12U);
    }

    void theUsualStrataStopFalseAlarms() {
        constexpr int trials = 20;
        int plain = 0;
        int stratified = 0;
        for (Seed seed = 1; seed <= trials; ++seed) {
            const auto data = opened(forest(seed, riskBySpeciesAndSize));
            Settings settings{.focus = {"died", "survived"}};
            const auto unstratified = run("fates", data, settings);
            QVERIFY(unstratified->cautions.find("fates-across-strata"));
            plain += unstratified->isSignificant() ? 1 : 0;
            const auto within = run("fates", data, settings.set(labelStrata, bothStrata));
            QVERIFY(!within->cautions.find("fates-across-strata"));
            stratified += within->isSignificant() ? 1 : 0;
        }
        QVERIFY2(plain >= 15, qPrintable(QString::number(plain)));
        QVERIFY2(isAboutFivePercent(stratified, trials), qPrintable(QString::number(stratified)));
    }

    void aStatusAnswersWhoDiedAndOneStepFindsAPatch() {
        const QByteArray text = forest(1, riskInAPatch);
        Document document;
        document.take({.incoming = {opened(text)}, .page = fatesPage});
        QCOMPARE(document.page(), fatesPage);
        QCOMPARE(std::ssize(document.data()->rows), text.count("alive"));
        QCOMPARE(document.settings().focus, (Focus{"died", "survived"}));
        QCOMPARE(document.settings()[labelStrata], bothStrata);
        QVERIFY(std::ranges::any_of(
            adviceOn(registry().page(fatesPage), *document.data(), document.settings()),
            [&](const NullAdvice& each) { return each.isFollowedBy(document.settings()); }));

        const auto crowding = run("fates", document.data(), document.settings());
        QCOMPARE(std::ssize(crowding->scope->pointsOf(crowding->scope->labelOf("died"))), text.count("dead"));
        for (const QString& words :
             {crowding->plot().title, crowding->verdict().evidence->null, crowding->methods().paragraph()})
            VERIFY_CONTAINS(words, strataInWords(bothStrata));
        document.follow(crowding->followUps().at(0));
        const auto connection = run("fates", document.data(), document.settings());
        QCOMPARE(connection->request.function, CurveKind::Connection);
        QCOMPARE(connection->sideAt(connection->farthestOut().value_or(0)), Departure::Side::Above);
        document.follow(connection->followUps().at(0));
        QCOMPARE(document.settings().focus, (Focus{"died", "survived"}));
    }

    void statesStartOnTheDeadWithinWhatWasMeasured() {
        Document document;
        document.take(
            {.incoming = {opened(forest(1, riskInAPatch), {.label = "status"})}, .page = fatesPage});
        QCOMPARE(document.settings().focus, (Focus{"dead", "alive"}));
        QCOMPARE(document.settings()[labelStrata], bothStrata);
        document.take({.incoming = {opened(forest(1, riskInAPatch, false))}, .page = fatesPage});
        QCOMPARE(document.settings()[labelStrata], "species");
    }

    void aVerdictNamesOnlyDistancesWithPairs() {
        // Two giants stand 2 apart, and the kernel spreads them from 0.5 to 3.5.
        const auto result = run("curve", orchard("49,50,90,100\n51,50,95,101\n"),
                                inHectare(CurveKind::MarkCorrelation, NullKind::Marks));
        QVERIFY(result->verdict().findsSomething());
        const std::vector<double>& r = result->request.distances;
        QVERIFY(r[result->envelope.departures.at(0).first] < 1);
        const PairSupport::Stretch& named = result->support.stretches.at(0);
        QCOMPARE(named.pairs, 1U);
        QCOMPARE(named.departure.first, named.departure.last);
        VERIFY_NEAR(r[named.departure.first], 2, 0.26);
    }

    void aHardCoreIsAFinding() {
        for (const CurveKind function : {CurveKind::L, CurveKind::PairCorrelation}) {
            Settings settings = inHectare(function, NullKind::Csr);
            const auto result = run("curve", orchard(), settings.set(curveDistances, {2.0, 4.0, 6.0}));
            QCOMPARE(result->verdict().outcome, Kind::Fewer);
            QVERIFY(result->support.stretches.at(0).isShortage);
            QCOMPARE(result->support.total, std::size_t{0});
        }
    }

    void nothingTestedIsNotNoEvidence() {
        for (const CurveKind function : {CurveKind::L, CurveKind::G, CurveKind::MarkCorrelation}) {
            Settings settings =
                inHectare(function, function == CurveKind::MarkCorrelation ? NullKind::Marks : NullKind::Csr);
            settings.set(curveDistances, {0.05, 0.1});
            QCOMPARE(run("curve", orchard(), settings)->verdict().outcome, Kind::Withheld);
        }
        const Settings close = inHectare(CurveKind::L, NullKind::Csr)
                                   .set(curveDistances, {0.001, 0.002})
                                   .set(curveSimulations, 99);
        QCOMPARE(resultOf(analysisCalled("each-class").job(orchard(), close))->verdict().outcome,
                 Kind::Withheld);
        // Only two trees can swap their sizes, so there are only two curves.
        Settings marks = inHectare(CurveKind::MarkCorrelation, NullKind::Marks).set(labelStrata, "tree");
        const auto twoFree = run("curve", orchard("49,50,30,0\n"), marks);
        QVERIFY(twoFree->envelope.p && !twoFree->couldReject);
        QCOMPARE(twoFree->verdict().outcome, Kind::Withheld);
        QVERIFY_THROWS_EXCEPTION(InputError, run("curve", orchard(), marks));
        QVERIFY(run("curve", orchard(), marks.set(labelStrata, ""))->verdict().outcome != Kind::Withheld);

        const auto data = opened(forest(1, riskInAPatch));
        Settings fates{.focus = {"died", "survived"}};
        QVERIFY_THROWS_EXCEPTION(InputError, run("fates", data, fates.set(labelStrata, "status")));
    }
};

QTEST_GUILESS_MAIN(FatesTest)
#include "fates_test.moc"
