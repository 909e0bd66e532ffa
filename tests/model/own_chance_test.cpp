#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "model/analyses/all_pairs/each_class.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/usual_distances.h"
#include "model/analyses/marks/sizes_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/project/project.h"
#include "model/settings/common_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

using namespace sympatry;
using namespace sympatry::testing;

namespace {

/// A square lattice with a spacing of 1, whose three classes take turns.
std::shared_ptr<const DataSet> lattice(ClassMeaning meaning, int side = 6) {
    QByteArray rows = "x,y,sp,dbh,soil\n";
    for (int i = 0; i < side * side; ++i)
        rows += QString("%1,%2,%3,%4,%5\n")
                    .arg(i % side)
                    .arg(i / side)
                    .arg(QStringList{"ash", "elm", "oak"}[i % 3])
                    .arg(10.5 + i % 17)
                    .arg(i % 2 == 0 ? "wet" : "dry")
                    .toUtf8();
    return makeDataSet(dataFrom(rows)->source, {.label = "sp", .meaning = meaning});
}

NullKind nullOn(Document& document, PageId page) {
    document.turnTo(page);
    return document.settings().null.kind;
}

void choose(Document& document, NullKind null) {
    document.edit("Choose", [null](Settings& settings) { chooseNull(settings, null); });
}

} // namespace

class OwnChanceTest : public QObject {
    Q_OBJECT

private slots:
    void eachQuestionProposesWhatSuitsTheClasses() {
        Document document;
        document.take({{lattice(ClassMeaning::Species)}});
        for (const PageId page : {neighboursPage, distancesPage, allPairsPage})
            QCOMPARE(nullOn(document, page), NullKind::ToroidalShift);
        QCOMPARE(nullOn(document, eachClassPage), NullKind::Csr);
        document.setFocus({"oak", "oak"});
        QCOMPARE(nullOn(document, distancesPage), NullKind::Csr);
        document.edit("Window", [](Settings& settings) {
            settings.scope.window = std::make_shared<const Window>(Window::circle({2.5, 2.5}, 4));
        });
        QCOMPARE(nullOn(document, neighboursPage), NullKind::Thomas);

        document.take({{lattice(ClassMeaning::States)}});
        for (const PageId page : {neighboursPage, allPairsPage, distancesPage})
            QCOMPARE(nullOn(document, page), NullKind::RandomLabelling);
        document.setFocus({});
        QCOMPARE(document.settings().null.kind, NullKind::Csr);
    }

    void aChoiceStaysWithItsQuestionAndCanBeUndone() {
        Document document;
        document.take({{lattice(ClassMeaning::Species)}});
        choose(document, NullKind::RandomLabelling);
        document.edit("Strata", [](Settings& settings) { settings.set(labelStrata, "soil"); });
        QCOMPARE(nullOn(document, distancesPage), NullKind::ToroidalShift);
        QCOMPARE(document.settings()[labelStrata], "");
        choose(document, NullKind::Heterogeneous);
        QCOMPARE(nullOn(document, neighboursPage), NullKind::RandomLabelling);
        QCOMPARE(document.settings()[labelStrata], "soil");
        QCOMPARE(document.settings()[curveWeighting], Weighting::None);
        QCOMPARE(nullOn(document, distancesPage), NullKind::Heterogeneous);
        QCOMPARE(document.settings()[curveWeighting], Weighting::Kernel);

        QCOMPARE(document.undoStack().count(), 3);
        document.undoStack().setIndex(0);
        QCOMPARE(document.page(), distancesPage);
        QCOMPARE(document.settings().null.kind, NullKind::ToroidalShift);
        QCOMPARE(nullOn(document, neighboursPage), NullKind::ToroidalShift);
    }

    void aChoiceThatCannotApplyGivesWayAndComesBack() {
        Document document;
        document.take({.incoming = {lattice(ClassMeaning::Species)}, .page = distancesPage});
        choose(document, NullKind::Antecedent);
        document.setFocus({"oak", "oak"});
        QCOMPARE(document.settings().null.kind, NullKind::Csr);
        document.setFocus({"oak", "elm"});
        QCOMPARE(document.settings().null.kind, NullKind::Antecedent);
    }

    void sizesStartOnAllTreesWithinTheirSpecies() {
        Document document;
        document.take({{lattice(ClassMeaning::Species)}});
        document.setFocus({"oak", "elm"});
        document.turnTo(sizesPage);
        QCOMPARE(document.settings().focus, Focus());
        QCOMPARE(document.settings()[labelStrata], "sp");
        document.setFocus({"ash", "ash"});
        document.turnTo(neighboursPage);
        QCOMPARE(document.settings().focus, (Focus{"oak", "elm"}));
        QCOMPARE(document.settings()[labelStrata], "");
    }

    void aStepFromAGridToItsCurveShowsTheSameTest() {
        Document document;
        document.take({.incoming = {lattice(ClassMeaning::Species)}, .page = allPairsPage});
        choose(document, NullKind::RandomLabelling);
        document.follow(
            {"Show", "", [](Settings& settings) { settings.focus = {"elm", "oak"}; }, distancesPage});
        QCOMPARE(document.page(), distancesPage);
        QCOMPARE(document.settings().focus, (Focus{"elm", "oak"}));
        QCOMPARE(document.settings().null.kind, NullKind::RandomLabelling);
    }

    void aProjectKeepsEachChoice() {
        Document document;
        document.take({{lattice(ClassMeaning::Species)}});
        choose(document, NullKind::RowFixed);
        document.turnTo(distancesPage);
        choose(document, NullKind::Heterogeneous);
        const Project read = decodeProject(encodeProject({document.state(), document.page()}));
        QCOMPARE(read.state.chances.size(), 2U);
        QVERIFY(read.state.chances == document.state().chances);
    }

    void anOlderProjectKeepsItsOneNullModelForEveryQuestion() {
        const Settings settings{.null = {NullKind::RandomLabelling}, .focus = {"oak", "elm"}};
        QCborMap stored =
            QCborValue::fromCbor(encodeProject({{lattice(ClassMeaning::Species), settings}})).toMap();
        stored.remove(QLatin1String("questions"));
        Document document;
        document.take({decodeProject(stored.toCborValue().toCbor()).state});
        for (const PageId page : {neighboursPage, distancesPage, eachClassPage, allPairsPage})
            QCOMPARE(nullOn(document, page), NullKind::RandomLabelling);
    }

    void defaultDistancesStopNearFiveHundredNeighbours() {
        // With one point to a unit of area, 500 lie within 12.6.
        const ScopeSettings nearby{.staysNearby = true};
        const Window large = Window::rectangle({{-0.5, -0.5}, {99.5, 99.5}});
        const auto many = lattice(ClassMeaning::Species, 100);
        QCOMPARE(usualDistancesIn(large, *many, nearby).back(), 12.0);
        QCOMPARE(usualDistancesIn(large, *many, nearby, 8.0).back(), 8.0);
        QCOMPARE(usualDistancesIn(large, *many, {}).back(), 25.0);
        const Window small = Window::rectangle({{-0.5, -0.5}, {39.5, 39.5}});
        QCOMPARE(usualDistancesIn(small, *lattice(ClassMeaning::Species, 40), nearby).back(), 10.0);
    }
};

QTEST_GUILESS_MAIN(OwnChanceTest)
#include "own_chance_test.moc"
