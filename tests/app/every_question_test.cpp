// Every question is either answered or disabled, and every remedy mends its warning and breaks nothing.
#include "app/examples/examples.h"
#include "engine/processes/point_processes.h"
#include "engine/random.h"
#include "model/data/fates.h"
#include "model/io/files.h"
#include "model/run/cautions.h"
#include "model/settings/common_settings.h"
#include "tests/support/window_driver.h"
#include "views/lab/false_alarm_window.h"
#include "views/pages/work_area.h"

#include <QListWidget>

#include <set>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

const QString tooFewSimulations = "too-few-for-discovery";

/// The fewest with which a two-sided test can reject, and so raise the warnings that follow a finding.
void useFewSimulations(WindowDriver& user) {
    user.window.document().edit(
        "", [](Settings& settings) { settings.set(testSimulations, 39).set(curveSimulations, 39); });
}

/// Goes through the list of questions, and notes whatever a user would find broken.
class Tour {
public:
    explicit Tour(WindowDriver& user) : m_user(user), m_questions(user.find<QListWidget>("Questions")) {
        useFewSimulations(user);
    }

    void visitAllAndPressRemedies() {
        for (int row = 0; row < m_questions->count(); ++row) {
            if (!visit(row, {}))
                continue;
            concerns << concernsInView();
            const Cautions shown = pressingWarnings();
            for (const Caution& warning : shown.all())
                for (const FollowUp& remedy : warning.remedies)
                    press(row, warning.concern, QString(remedy.text).remove('&'));
        }
        concerns.removeDuplicates();
    }

    /// Without the one that is due to the few simulations.
    QStringList concernsInView() const {
        QStringList ids;
        const Cautions shown = pressingWarnings();
        for (const Caution& warning : shown.all())
            ids << toQString(warning.concern.id);
        ids.removeAll(tooFewSimulations);
        return ids;
    }

    QStringList faults;
    /// The ids of the warnings that stood beside an answer, and of those whose remedies were pressed.
    QStringList concerns;
    QStringList mended;

private:
    Cautions pressingWarnings() const {
        Cautions all = readingCautions(*m_user.window.document().data());
        for (const Runner* runner : m_user.window.analyses().runners())
            if (const auto result = runner->result())
                all.addOtherConcerns(result->cautions);
        return all.pressing();
    }

    /// False for a question that is disabled.
    bool visit(int row, const QString& after) {
        const PageInfo& page = registry().pages[row];
        const QListWidgetItem* item = m_questions->item(row);
        const bool isEnabled = item->flags().testFlag(Qt::ItemIsEnabled);
        const QString place = page.name + after;
        if (m_user.find<QAction>(page.name)->isEnabled() != isEnabled)
            faults << place + ": the menu and the list disagree";
        if (!isEnabled) {
            const Document& document = m_user.window.document();
            const auto need = registry().whyNot(page.id, *document.data(), document.settings());
            if (!need || !item->text().endsWith(need->what) || !item->toolTip().contains(need->how))
                faults << place + ": disabled without saying what it needs";
            return false;
        }
        m_questions->setCurrentRow(row);
        checkAnswer(place);
        return true;
    }

    void checkAnswer(const QString& place) {
        if (!m_user.settle())
            faults << place + ": never finished";
        // A side result may be missing, as the toroidal shift is beside the others outside a rectangle.
        const Analyses& analyses = m_user.window.analyses();
        const std::vector<const Runner*> runners = analyses.runners();
        if (!runners.empty()) {
            const Runner& main = analyses.pageInfo().jointVerdict ? *runners.back() : *runners.front();
            if (main.state() != Runner::State::Complete)
                faults << QString("%1: refused: %2").arg(place, main.error());
        }
        const Cautions shown = pressingWarnings();
        if (m_user.warnings().size() > std::ssize(shown.all()))
            faults << place + ": shows a warning that is only for the record, or one twice";
    }

    void press(int row, const Concern& concern, const QString& button) {
        const QString id = toQString(concern.id);
        // Thousands of simulations of a large example would take most of the test's time.
        const bool isSlow = id == tooFewSimulations && m_user.window.document().data()->pattern.size() > 1000;
        if (isSlow || !m_pressed.insert(id + button).second)
            return;
        const QString after = QString(" after %1 on %2").arg(button, registry().pages[row].name);
        QUndoStack& steps = m_user.window.document().undoStack();
        const int before = steps.index();
        m_user.find<QPushButton>(button, m_user.find("Notes"))->click();
        if (!eventually([&] { return steps.index() > before; }))
            faults << "Nothing happened" + after;
        checkAnswer("The answer" + after);
        if (pressingWarnings().has(concern))
            faults << id + " remains" + after;
        mended << id;
        for (int other = 0; other < m_questions->count(); ++other)
            visit(other, after);
        steps.setIndex(before);
        visit(row, " after undoing " + button);
    }

    WindowDriver& m_user;
    QListWidget* m_questions;
    std::set<QString> m_pressed;
};

/// Each row has x and y in a plot of side 100, and then what `rest` gives for the number of the point.
template <class Rest>
QByteArray rowsOf(const Points& points, int decimals, Rest rest) {
    QString text;
    for (std::size_t i = 0; i < points.size(); ++i)
        text += QString("%1,%2,%3\n")
                    .arg(100 * points[i].x, 0, 'f', decimals)
                    .arg(100 * points[i].y, 0, 'f', decimals)
                    .arg(rest(i));
    return text.toUtf8();
}

QByteArray rowsOf(const Points& points, const QString& rest) {
    return rowsOf(points, 4, [&](std::size_t) { return rest; });
}

} // namespace

class EveryQuestionTest : public QObject {
    Q_OBJECT

private slots:
    void anExampleIsAnsweredWithoutWarnings_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("trouble");
        // These are true of the data, but bear on other questions than the one that the example opens on.
        const QMap<QString, QString> troubles{{"chorley.csv", "rounded-coordinates"},
                                              {"urkiola.csv", "density-taken-as-even"},
                                              {"birds.csv", "empty-ground"},
                                              {"dendrite.csv", "empty-ground"}};
        for (const Example& example : examples())
            QTest::newRow(example.file) << QString(example.name) << troubles.value(example.file);
    }

    void anExampleIsAnsweredWithoutWarnings() {
        QFETCH(QString, name);
        QFETCH(QString, trouble);
        WindowDriver user;
        user.trigger(name);
        QVERIFY(eventually([&] { return user.window.document().data() != nullptr; }));
        Tour tour(user);
        QVERIFY(user.settle());
        QCOMPARE(tour.concernsInView().join(' '), "");
        tour.visitAllAndPressRemedies();
        QVERIFY2(tour.faults.isEmpty(), qPrintable(tour.faults.join('\n')));
        QCOMPARE(tour.concerns.join(' '), trouble);
    }

    void aTroubledTableIsMended_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<bool>("hasWindow");
        QTest::addColumn<QStringList>("expected");
        Random random(1, 0);
        const auto species = [](std::size_t i) { return QString(i % 2 == 0 ? "ash" : "oak"); };
        const auto clumps = [&] {
            return offspringOf(random, binomialPoints(random, 12), 8, Scatter::Gaussian, 0.02);
        };

        Points round = binomialPoints(random, 400);
        std::erase_if(round, [](Point point) { return length(point - Point{0.5, 0.5}) > 0.5; });
        QTest::newRow("a round plot in rounded coordinates")
            << "east,north,species\n" + rowsOf(round, 0, species) << false
            << QStringList{"empty-ground", "rounded-coordinates"};

        QByteArray sizes = "east,north,species,dbh\n" + rowsOf(clumps(), 4, [](std::size_t i) {
                               return i % 12 == 0 ? "ash,40" : "ash,5";
                           });
        sizes += rowsOf(clumps(), 4, [](std::size_t i) { return i % 12 == 0 ? "oak,5" : "oak,40"; });
        sizes += rowsOf(binomialPoints(random, 3), "oak,0");
        QTest::newRow("clumped species of two sizes")
            << sizes << false << QStringList{"clumps-ignored", "zero-sizes", "marks-across-classes"};

        const Points trees = binomialPoints(random, 80);
        QByteArray stems = "east,north,species,treeID,dbh\n";
        for (const std::size_t least : {3U, 20U})
            stems += rowsOf(trees, 4, [&](std::size_t i) {
                return QString("%1,%2,%3").arg(species(i)).arg(i).arg(least + i % 7);
            });
        QTest::newRow("two stems a tree")
            << stems << true << QStringList{"stacked-stems", "classes-may-not-be-fates"};

        QByteArray fated = "east,north,class\n";
        for (const QString& fate : {fates::died, fates::survived, fates::survived, fates::recruited})
            fated += rowsOf(binomialPoints(random, fate == fates::recruited ? 20 : 40), fate);
        QTest::newRow("fates with recruits") << fated << true << QStringList{"recruits-at-risk"};
    }

    void aTroubledTableIsMended() {
        QFETCH(QByteArray, table);
        QFETCH(bool, hasWindow);
        QFETCH(QStringList, expected);
        WindowDriver user;
        Settings settings;
        if (hasWindow)
            settings.scope.window = std::make_shared<const Window>(Window::rectangle({{0, 0}, {100, 100}}));
        user.window.document().take({{dataFrom(table), settings}});
        Tour tour(user);
        tour.visitAllAndPressRemedies();
        QVERIFY2(tour.faults.isEmpty(), qPrintable(tour.faults.join('\n')));
        for (const QString& id : expected)
            QVERIFY2(tour.mended.contains(id), qPrintable(id + " is not among " + tour.mended.join(' ')));
    }

    void theWindowResultsCaptionAndReportAgree_data() {
        QTest::addColumn<QString>("page");
        for (const char* page : {"Neighbours", "Compare nulls", "Distances", "Groups"})
            QTest::newRow(page) << QString(page);
    }

    void theWindowResultsCaptionAndReportAgree() {
        QFETCH(QString, page);
        WindowDriver user;
        user.trigger("Lansing Woods");
        QVERIFY(eventually([&] { return user.window.document().data() != nullptr; }));
        useFewSimulations(user);
        user.window.document().setFocus({"hickory", "maple"});
        user.trigger(page);
        QVERIFY(user.settle());
        const QString headline = user.find<QLabel>("headline")->text();
        const QString detail = user.find<QLabel>("detail")->text();
        QVERIFY(!headline.isEmpty() && !detail.isEmpty());
        const PageId id = user.window.analyses().page();
        const History& history = user.window.history();
        QVERIFY(eventually([&] { return history.rowCount() > 0 && history.at(0).page == id; }));
        VERIFY_CONTAINS(history.at(0).verdict, headline + ' ' + detail);
        const std::vector<Exportable> exports = user.window.findChild<WorkArea*>()->exportables();
        QVERIFY(std::ranges::any_of(exports, [&](const Exportable& item) {
            return item.ready && item.figure && item.figure().verdict == headline + ' ' + detail;
        }));

        const QString report = readFile(user.save("Save Report…", "report.html"));
        QVERIFY(report.contains(headline.toHtmlEscaped() + "</b>\n" + detail.toHtmlEscaped()));
        for (const Runner* runner : user.window.analyses().runners())
            for (const QString& text : runner->result()->cautions.texts())
                QCOMPARE(report.count(text.toHtmlEscaped()), 1);
    }

    void anUnfinishedTableSaysSo() {
        WindowDriver user;
        user.trigger("Lansing Woods");
        QVERIFY(eventually([&] { return user.window.document().data() != nullptr; }));
        useFewSimulations(user);
        user.trigger("Groups");
        QVERIFY(user.settle());
        QVERIFY(!readFile(user.save("Save Results…", "whole.csv")).contains("unfinished"));
        user.window.document().edit("", [](Settings& settings) { settings.set(testSimulations, 99'999); });
        const Runner& runner = *user.window.analyses().runners().front();
        QVERIFY(eventually([&] { return runner.result() != nullptr; }));
        user.trigger("Stop");
        QVERIFY(user.settle());
        VERIFY_CONTAINS(readFile(user.save("Save Results…", "part.csv")), "unfinished");
    }

    void pooledPlotsDisableWhatTakesOne() {
        WindowDriver user;
        user.trigger("Pyramidal neurons");
        QVERIFY(user.settle());
        QVERIFY(!user.find<QAction>("Density")->isEnabled());
        user.trigger("Distances");
        const auto canCountFalseAlarms = [&] {
            return FalseAlarmWindow::appliesTo(user.window.document(), user.window.analyses());
        };
        QVERIFY(!canCountFalseAlarms());
        user.window.document().edit("", [](Settings& settings) { settings.scope.onlyPlot = "1"; });
        QVERIFY(canCountFalseAlarms());
        QVERIFY(user.find<QAction>("Density")->isEnabled() && !user.find<QAction>("Plots")->isEnabled());
        Tour tour(user);
        tour.visitAllAndPressRemedies();
        QVERIFY2(tour.faults.isEmpty(), qPrintable(tour.faults.join('\n')));
    }
};

QTEST_MAIN(EveryQuestionTest)
#include "every_question_test.moc"
