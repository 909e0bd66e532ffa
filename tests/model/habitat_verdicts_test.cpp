// What the habitat tests and models conclude when a layer has a gap, or when there is nothing to test.
#include "engine/habitat/cautious_test.h"
#include "engine/processes/point_processes.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/curve_options.h"
#include "model/analyses/fit/fit_analysis.h"
#include "model/analyses/habitat/association_analysis.h"
#include "model/data/layer_edits.h"
#include "model/habitat/layer_request.h"
#include "model/run/layer_cover.h"
#include "model/settings/common_settings.h"
#include "tests/support/checks.h"
#include "tests/support/made_files.h"

#include <QJsonArray>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

using Kind = Verdict::Outcome;

const Box square{{0, 0}, {100, 100}};

/// Random points from x = 0 to `width`, each written `copies` times.
QString rowsOf(const QString& species, double count, std::uint64_t seed, double width = 100, int copies = 1) {
    Random random(seed, 0);
    QString text;
    for (const Point point : binomialPoints(random, count))
        text += QString("%1,%2,%3\n").arg(width * point.x).arg(100 * point.y).arg(species).repeated(copies);
    return text;
}

/// With a layer of ten cells by ten, whose values go by column and row. An empty one is a gap.
std::shared_ptr<const DataSet> withCells(const QString& rows, QString (*valueAt)(int, int)) {
    QString table = "x,y,z\n";
    for (int row = 0; row < 10; ++row)
        for (int column = 0; column < 10; ++column)
            table += QString("%1,%2,%3\n").arg(10 * column + 5).arg(10 * row + 5).arg(valueAt(column, row));
    const MadeFiles files;
    const auto data = dataFrom(("x,y,species\n" + rows).toUtf8());
    return withLayer(*data, readLayer({"z", files.file("z.csv", table.toUtf8())}, *data, square));
}

QString waves(int column, int row) {
    return QString::number(std::sin(column) + std::cos(2 * row));
}

/// The gap runs from 70 to 90 in x, and from 20 to 80 in y.
QString wavesWithHole(int column, int row) {
    return column >= 7 && column < 9 && row >= 2 && row < 8 ? QString() : waves(column, row);
}

QString threeBands(int column, int /*row*/) {
    if (column < 6)
        return column < 3 ? "bog" : "fen";
    return "rock";
}

QString stripes(int column, int /*row*/) {
    return column % 2 == 0 ? "bog" : "fen";
}

Settings inTheSquare() {
    return {.scope = {.window = std::make_shared<const Window>(Window::rectangle(square))}};
}

std::shared_ptr<const Result> modelOf(const std::shared_ptr<const DataSet>& data) {
    return resultOf(fitAnalysis().job(data, inTheSquare().set(fitModel, NullKind::Covariates)));
}

} // namespace

class HabitatVerdictsTest : public QObject {
    Q_OBJECT

private slots:
    void theScopeIsCutToTheLayers() {
        const auto data = withCells(rowsOf("a", 300, 1), wavesWithHole);
        Settings settings = inTheSquare();
        QVERIFY(!makeTestScope(data, settings)->uncut);
        const auto cut = makeTestScope(data, settings, Weighting::Covariates);
        VERIFY_NEAR(cut->area(), 8800, 1e-6);
        const Box hole{{70, 20}, {90, 80}};
        QCOMPARE(std::ssize(cut->rows),
                 std::ranges::count_if(data->pattern.points, [&](Point at) { return !hole.contains(at); }));
        settings.null.kind = NullKind::ToroidalShift;
        const auto shifted = makeTestScope(data, settings, Weighting::Covariates);
        QCOMPARE(shifted->window->shape(), Window::Shape::Rectangle);
        VERIFY_NEAR(shifted->area(), 7000, 1e-6);
        QVERIFY(!makeTestScope(withCells(rowsOf("a", 30, 1), waves), settings, Weighting::Covariates)->uncut);
    }

    void theSliversAlongAnEdgeAreNoGap() {
        const auto data = withCells(rowsOf("a", 30, 1, 60), wavesWithHole);
        const Layers layers{data->habitat.front().layer};
        const auto reaching = [](double x) {
            return Window::drawn({{0, 0}, {60, 0}, {x, 50}, {60, 100}, {0, 100}});
        };
        QVERIFY(!leaveGap(layers, reaching(72), data->pattern.points));
        QVERIFY(leaveGap(layers, reaching(80), data->pattern.points));
    }

    void aGapMakesNoPattern() {
        const auto data = withCells(rowsOf("a", 300, 1), wavesWithHole);
        Settings settings = inTheSquare();
        chooseNull(settings.set(curveSimulations, 99), NullKind::Covariates);
        const auto result = resultOf(curveAnalysis().job(data, settings));
        QCOMPARE(result->verdict().outcome, Kind::NoEvidence);
        VERIFY_CONTAINS(result->methods().paragraph(), "12%");
        const Caution* cut = result->cautions.find("cut-to-layers");
        QVERIFY(cut);
        cut->remedies.front().change(settings);
        const auto kept = resultOf(curveAnalysis().job(data, settings));
        QVERIFY(!kept->cautions.find("cut-to-layers"));
        QCOMPARE(kept->json().value("observed"), result->json().value("observed"));
    }

    // The critical values are those of any table of Student's t.
    void theCautiousPIsStudents() {
        VERIFY_NEAR(cautiousReach(0.05), 2.571, 5e-4);
        VERIFY_NEAR(cautiousP(-2 * 4.032, 2), 0.01, 1e-5);
        VERIFY_NEAR(cautiousP(2.015, 1), 0.1, 1e-4);
    }

    void theCautiousPDecides() {
        auto data = exampleData("bei.csv");
        const Box plot{{0, 0}, {1000, 500}};
        for (const QString name : {"elevation", "slope"})
            data = withLayer(*data, readLayer({name, examplePath("bei-" + name + ".tif")}, *data, plot));
        Settings settings{.scope = {.window = std::make_shared<const Window>(Window::rectangle(plot))}};
        const auto fit = resultOf(fitAnalysis().job(data, settings.set(fitModel, NullKind::Covariates)));
        const QJsonObject json = fit->json();
        QVERIFY(json["p"][2].toDouble() < 0.05 && json["p_cautious"][2].toDouble() > 0.05);
        QCOMPARE(fit->verdict().outcome, Kind::NoEvidence);
    }

    void aModelThatTestsNothingGivesNoVerdict() {
        QCOMPARE(modelOf(withCells(rowsOf("a", 150, 1), threeBands))->verdict().outcome, Kind::NoEvidence);
        for (const double width : {29.0, 59.9})
            QCOMPARE(modelOf(withCells(rowsOf("a", 150, 1, width), threeBands))->verdict().outcome,
                     Kind::Withheld);
        const auto stacked = modelOf(withCells(rowsOf("a", 40, 1, 100, 4), waves));
        QVERIFY(stacked->cautions.find("clumping-unmeasured"));
        QCOMPARE(stacked->verdict().outcome, Kind::Withheld);
    }

    void tooFewPointsAreNoLackOfEvidence() {
        const auto data = withCells(rowsOf("a", 100, 1) + "45,50,b\n52,47,b\n", stripes);
        Settings settings = inTheSquare();
        const auto outcomeFor = [&](const QString& name) {
            settings.focus = {name};
            return resultOf(analysisCalled("habitat").job(data, settings))->verdict().outcome;
        };
        QCOMPARE(outcomeFor("a"), Kind::NoEvidence);
        QCOMPARE(outcomeFor("b"), Kind::Withheld);
    }

    void aPSaysWhenItIsAdjusted() {
        const auto data = withCells(rowsOf("a", 50, 1) + rowsOf("b", 50, 2), waves);
        for (const bool isOfEach : {false, true}) {
            const auto result = std::static_pointer_cast<const AssociationResult>(resultOf(
                analysisCalled("habitat").job(data, inTheSquare().set(habitatOfEachClass, isOfEach))));
            QCOMPARE(result->findingText(result->tests.front(), 0).contains("adjusted"), isOfEach);
        }
    }
};

QTEST_GUILESS_MAIN(HabitatVerdictsTest)
#include "habitat_verdicts_test.moc"
