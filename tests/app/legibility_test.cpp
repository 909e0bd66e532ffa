#include "app/lessons/lesson_panel.h"
#include "model/analyses/compare/null_comparison.h"
#include "model/analyses/curve/curve_options.h"
#include "model/settings/common_settings.h"
#include "tests/support/legibility.h"
#include "tests/support/window_driver.h"
#include "views/style/projector.h"

#include <QListWidget>
#include <QTabWidget>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

QStringList faultsOnceLaidOut(const WindowDriver& user, const QString& where) {
    // A change of text reaches the outer layouts in several rounds.
    for (int round = 0; round < 8; ++round)
        QApplication::processEvents();
    QStringList faults = Legibility::faultsIn(user.window);
    if (user.window.size() != QSize(1366, 740))
        faults << "the window grew";
    for (QString& fault : faults)
        fault.prepend(where + ": ");
    return faults;
}

} // namespace

class LegibilityTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { projectorAction()->setChecked(false); }

    void faultsAreFound() {
        QWidget window;
        window.resize(300, 200);
        (new QLabel("far too long for its room", &window))->setGeometry(0, 0, 40, 20);
        (new QLabel("under", &window))->setGeometry(0, 50, 100, 20);
        (new QLabel("global_p_bh", &window))->setGeometry(10, 55, 150, 20);
        window.show();
        QCOMPARE(Legibility::faultsIn(window),
                 QStringList({"clipped: far too long for its room", "key: global_p_bh",
                              "overlap: global_p_bh / under"}));
    }

    void everyPageOfEveryExample_data() {
        QTest::addColumn<int>("example");
        for (int i = 0; i < std::ssize(examples()); ++i)
            QTest::newRow(examples()[i].name) << i;
    }

    void everyPageOfEveryExample() {
        QFETCH(const int, example);
        WindowDriver user;
        Opened opened = readExample(examples()[example]);
        opened.settings.set(testSimulations, 39).set(curveSimulations, 19);
        user.window.document().take({{opened.data, opened.settings}});
        auto* questions = user.find<QListWidget>("Questions");
        QStringList faults;
        for (int row = 0; row < questions->count(); ++row) {
            if (!questions->item(row)->flags().testFlag(Qt::ItemIsEnabled))
                continue;
            questions->setCurrentRow(row);
            QVERIFY(user.settle());
            faults << faultsOnceLaidOut(user, questions->item(row)->text());
            if (const auto* worst = user.window.findChild<QLabel*>("warning");
                worst && worst->isVisible() &&
                worst->visibleRegion().boundingRect().height() < worst->heightForWidth(worst->width()))
                faults << questions->item(row)->text() + ": the worst warning is cut off: " + worst->text();
            for (QTabWidget* tabs : user.window.findChildren<QTabWidget*>()) {
                for (int tab = 1; tabs->documentMode() && tabs->isVisible() && tab < tabs->count(); ++tab) {
                    if (!tabs->isTabVisible(tab))
                        continue;
                    tabs->setCurrentIndex(tab);
                    faults << faultsOnceLaidOut(user, tabs->tabText(tab));
                }
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void everyStepOfEveryLessonAtAProjector() {
        WindowDriver user;
        projectorAction()->setChecked(true);
        QStringList faults;
        for (const Lesson& lesson : lessons()) {
            user.trigger(lesson.title);
            for (const LessonStep& step : lesson.steps) {
                QVERIFY(eventually([&] { return !user.window.findChild<LessonPanel*>()->isBusy(); }) &&
                        user.settle());
                faults << faultsOnceLaidOut(user, lesson.title);
                QCOMPARE(user.find("headline")->isVisible(), step.shown.answer);
                QVERIFY(!user.find("Notes")->isVisible());
                QCOMPARE(std::ranges::any_of(user.window.findChildren<PlotView*>(), &QWidget::isVisible),
                         step.shown.lower && step.page != comparePage);
                user.find<QPushButton>("lesson next")->click();
            }
        }
        QVERIFY(user.map().fontMetrics().height() > 1.3 * user.window.fontMetrics().height());
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }
};

QTEST_MAIN(LegibilityTest)
#include "legibility_test.moc"
