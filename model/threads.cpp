#include "model/threads.h"

#include <QCoreApplication>
#include <QThreadPool>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace sympatry {

QThreadPool& backgroundPool() {
    static QThreadPool pool;
    // Tasks draw with fonts, so they have to end before the application does.
    [[maybe_unused]] static const bool isAwaited = (qAddPostRoutine([] { pool.waitForDone(); }), true);
    return pool;
}

LentThreads lendIdleThreads(QThreadPool& pool) {
    return LentThreads([&pool](std::function<void()> task) { return pool.tryStart(std::move(task)); });
}

void giveWayToTheWindow() {
#ifdef Q_OS_LINUX
    // Linux ignores Qt's priorities, but keeps a nice value for each thread, which new threads inherit.
    const int window = getpriority(PRIO_PROCESS, static_cast<id_t>(getpid()));
    setpriority(PRIO_PROCESS, static_cast<id_t>(gettid()), window + 7);
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

void releaseElsewhere(std::shared_ptr<const void> owned) {
    if (QThreadPool* pool = QThreadPool::globalInstance(); pool && owned)
        pool->start([owned = std::move(owned)] {});
}

} // namespace sympatry
