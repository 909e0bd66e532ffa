#include "app/main_window.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "views/map/map_view.h"
#include "views/opening/opening_screen.h"

#include <QAction>
#include <QApplication>
#include <QElapsedTimer>
#include <QTest>
#include <QTextStream>
#include <QTimer>

// Times the real window: the wait for each example's first envelope, and for each file given, the longest
// stall of the event loop while it runs and is panned, and the wait from Stop to the last result.

using namespace sympatry;

namespace {

/// The milliseconds until a condition holds.
template <class Condition>
qint64 waitFor(Condition condition) {
    QElapsedTimer clock;
    clock.start();
    QEventLoop loop;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &loop, [&] {
        if (condition())
            loop.quit();
    });
    poll.start(2);
    loop.exec();
    return clock.elapsed();
}

/// The longest gap, in milliseconds, between turns of the event loop until a condition holds.
template <class Condition>
qint64 longestStall(Condition condition) {
    QElapsedTimer gap;
    qint64 longest = 0;
    gap.start();
    waitFor([&] {
        longest = std::max(longest, gap.restart());
        return condition();
    });
    return longest;
}

/// Of the curve; or for pages without one, the first simulations of their main result.
bool showsSimulations(const Analyses& analyses) {
    const Runner& main =
        analyses.page() == neighboursPage ? analyses.runnerOf(curveAnalysis()) : *analyses.runners().front();
    return main.state() == Runner::State::Failed ||
           (main.result() && main.result()->progress.replicates.size() >= 39);
}

/// The milliseconds for which an action keeps the event loop waiting.
qint64 trigger(MainWindow& window, const char* action) {
    QElapsedTimer clock;
    clock.start();
    window.findChild<QAction*>(action)->trigger();
    return clock.elapsed();
}

qint64 stopTime(MainWindow& window) {
    const qint64 asking = trigger(window, "stop");
    return asking +
           waitFor([&] { return std::ranges::all_of(window.analyses().runners(), &Runner::isSettled); });
}

/// From a change that makes every analysis start from nothing, to its first envelope.
qint64 rerunTime(MainWindow& window) {
    QElapsedTimer clock;
    clock.start();
    window.document().edit("Change the seed", [](Settings& settings) { ++settings.seed; });
    waitFor([&] { return showsSimulations(window.analyses()); });
    const qint64 wait = clock.elapsed();
    stopTime(window);
    QTest::qWait(400);
    return wait;
}

qint64 longestStallFor(int milliseconds) {
    return longestStall([end = QDeadlineTimer(milliseconds)] { return end.hasExpired(); });
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QTextStream out(stdout);
    MainWindow window;
    window.resize(1366, 740);
    window.show();
    const auto isOpen = [&window](const std::shared_ptr<const DataSet>& before) {
        if (auto* screen = qobject_cast<OpeningScreen*>(QApplication::activeModalWidget()))
            QTest::keyClick(screen, Qt::Key_Return);
        return window.document().data() != before;
    };
    for (const Example& example : examples()) {
        const auto before = window.document().data();
        window.opener().open(example);
        out << example.name << ": first envelope "
            << waitFor([&] { return isOpen(before) && showsSimulations(window.analyses()); })
            << " ms after opening";
        out << ", stalls up to " << longestStallFor(600) << " ms";
        out << ", Stop takes " << stopTime(window) << " ms";
        QTest::qWait(400);
        std::array<qint64, 5> waits{};
        std::ranges::generate(waits, [&] { return rerunTime(window); });
        // Otherwise opening the next one would ask about saving.
        window.document().undoStack().setIndex(0);
        stopTime(window);
        QTest::qWait(400);
        std::ranges::sort(waits);
        out << "; first envelope " << waits[2] << " ms after a change of seed (" << waits.front() << " to "
            << waits.back() << ")" << Qt::endl;
    }
    for (const QString& path : QApplication::arguments().sliced(1)) {
        const auto before = window.document().data();
        window.opener().open(path);
        out << path.section('/', -1) << ": opening stalls up to "
            << longestStall([&] { return isOpen(before); }) << " ms";
        out << ", running " << longestStallFor(8000) << " ms";
        auto* map = window.findChild<MapView*>();
        map->zoom(3);
        int turns = 0;
        const auto pan = [&] {
            if (++turns % 8 == 0)
                QTest::keyClick(map, turns / 80 % 2 == 0 ? Qt::Key_Left : Qt::Key_Right);
            return turns > 800;
        };
        out << ", panning " << longestStall(pan) << " ms";
        // Stopped at every stage, from preparing to simulating.
        qint64 slowestStop = stopTime(window);
        qint64 restarting = 0;
        for (const int wait : {100, 400, 1000, 2000, 3000, 4000, 6000}) {
            restarting = std::max(restarting, trigger(window, "run"));
            restarting = std::max(restarting, longestStallFor(wait));
            slowestStop = std::max(slowestStop, stopTime(window));
        }
        out << ", running again " << restarting << " ms; Stop takes up to " << slowestStop << " ms"
            << Qt::endl;
    }
    return 0;
}
