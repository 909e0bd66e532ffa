// What results say of themselves, and the remedies that they offer.
#include "engine/processes/point_processes.h"
#include "engine/random.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/io/files.h"
#include "model/messages.h"
#include "model/settings/common_settings.h"
#include "tests/support/window_driver.h"
#include "views/lab/false_alarm_window.h"

#include <QDoubleSpinBox>
#include <QLabel>
#include <QToolButton>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

QByteArray tableOf(const std::vector<Points>& classes, int decimals = 6) {
    const bool hasClasses = classes.size() > 1;
    QString text = hasClasses ? "east,north,species\n" : "east,north\n";
    for (std::size_t label = 0; label < classes.size(); ++label) {
        for (const Point point : classes[label]) {
            text +=
                QString("%1,%2").arg(100 * point.x, 0, 'f', decimals).arg(100 * point.y, 0, 'f', decimals);
            text += hasClasses ? QString(",s%1\n").arg(label) : "\n";
        }
    }
    return text.toUtf8();
}

bool warnsOf(WindowDriver& user, std::string_view concern) {
    return user.result()->cautions.pressing().find(concern) != nullptr;
}

/// Without the opening screen, whose proposals would leave nothing to warn of.
bool open(WindowDriver& user, const QByteArray& text) {
    user.window.document().take({{dataFrom(text)}});
    user.type(user.find("Simulations for curves"), "99");
    user.trigger("Distances");
    return user.settle();
}

} // namespace

class ClaimsTest : public QObject {
    Q_OBJECT

private slots:
    void independentClumpsAreNotTakenForInteraction() {
        Random random(2, 0);
        const auto clumps = [&] {
            return offspringOf(random, binomialPoints(random, 20), 6, Scatter::Gaussian, 0.02);
        };
        WindowDriver user;
        QVERIFY(open(user, tableOf({clumps(), clumps()})));
        QVERIFY(warnsOf(user, "clumps-ignored"));

        const auto falseAlarmRate = [&] {
            user.trigger("False Alarms?");
            auto* window = user.dialog<FalseAlarmWindow>();
            const bool ended = user.settle();
            const Analysis& count =
                **std::ranges::find(registry().analyses, "curve-false-alarms", &Analysis::id);
            const double rate = user.window.analyses()
                                    .runnerOf(count)
                                    .result()
                                    ->json()
                                    .value("false_alarms")["rate"]
                                    .toDouble();
            window->accept();
            return ended && user.settings()[falseAlarmTrials] == 0 ? rate : -1;
        };
        QVERIFY(falseAlarmRate() > 0.8);
        for (const NullKind null : {NullKind::Trend, NullKind::Heterogeneous}) {
            user.chooseNull(null);
            QVERIFY(user.settle());
            QVERIFY(warnsOf(user, "clumps-ignored"));
        }
        QVERIFY(falseAlarmRate() > 0.5);
        user.find<QPushButton>("Allow for Clumping")->click();
        QVERIFY(user.settle());
        QCOMPARE(user.outcome(), Verdict::Outcome::NoEvidence);
        VERIFY_NEAR(falseAlarmRate(), 0.1, 0.1);
    }

    void anEstimatedWindowOwnsUpToANotch() {
        Random random(4, 0);
        Points corner = binomialPoints(random, 1500);
        std::erase_if(corner, [](Point point) { return point.x > 0.4 && point.y > 0.4; });
        WindowDriver user;
        QVERIFY(open(user, tableOf({corner})));
        QVERIFY(warnsOf(user, "empty-ground"));
        user.find<QPushButton>("Find the Outline")->click();
        QVERIFY(user.settle() && !warnsOf(user, "empty-ground"));
        user.window.document().edit("", [&](Settings& settings) {
            settings.scope.window = std::make_shared<const Window>(
                Window::estimated(user.window.document().data()->pattern.points));
        });
        QVERIFY(user.settle());
        QVERIFY(warnsOf(user, "empty-ground"));
    }

    void aRoundPlotGetsItsWindowAndRoundingItsJitter() {
        Random random(3, 0);
        Points points = binomialPoints(random, 500);
        std::erase_if(points, [](Point point) { return length(point - Point{0.5, 0.5}) > 0.5; });
        WindowDriver user;
        QVERIFY(open(user, tableOf({points}, 0)));
        QVERIFY(user.result()->verdict().findsSomething());
        QVERIFY(warnsOf(user, "rounded-coordinates"));
        user.find<QPushButton>("Jitter Within the Rounding")->click();
        QVERIFY(eventually([&] { return user.window.document().data()->columns.roundedTo == 1; }) &&
                user.settle());
        user.find<QPushButton>("Find the Outline")->click();
        QVERIFY(user.settle());
        QCOMPARE(user.outcome(), Verdict::Outcome::NoEvidence);
        QVERIFY(!warnsOf(user, "empty-ground") && !warnsOf(user, "rounded-coordinates"));

        user.trigger("Window…");
        user.choose("shape", "Traced from grid squares");
        user.find<QDoubleSpinBox>("Side of a square")->setValue(0.001);
        QVERIFY(eventually(
            [&] { return user.find<QLabel>("window preview")->text().contains("must be larger"); }));
        user.find<QDoubleSpinBox>("Side of a square")->setValue(25);
        QVERIFY(eventually([&] { return !user.find<QLabel>("window preview")->pixmap().isNull(); }));
    }

    void unevenDensityIsWeightedMappedAndSaved() {
        Random random(4, 0);
        WindowDriver user;
        QVERIFY(open(user, tableOf({trendPoints(random, 300, {3, 0})})));
        QVERIFY(warnsOf(user, "density-taken-as-even"));
        QVERIFY(user.find<QPushButton>("Weight by Intensity")->isVisible());
        user.chooseNull(NullKind::Heterogeneous);
        QVERIFY(user.settle());
        VERIFY_CONTAINS(user.plot("curve").plot().title, "weighted");
        user.choose("Function", "G: Nearest neighbour");
        QVERIFY(user.settle());
        QVERIFY(warnsOf(user, "smoothed-but-unweighted"));

        user.trigger("Density");
        user.find<QToolButton>("automatic bandwidth")->click();
        QVERIFY(eventually([&] { return user.settings().null.bandwidth.has_value(); }) && user.settle());
        QVERIFY(readFile(user.save("Save Density as a GeoTIFF…", "density.tif")).startsWith("II*"));
    }
};

QTEST_MAIN(ClaimsTest)
#include "claims_test.moc"
