#pragma once

#include "model/work_monitor.h"

#include <QObject>

#include <functional>
#include <memory>
#include <mutex>

namespace sympatry {

/// Carries calls from any thread to an object's thread until it is closed. Calls still on their way are then
/// dropped, which is what keeps stale work from a newer result. Close it before the object goes.
class Mailbox : public std::enable_shared_from_this<Mailbox> {
public:
    explicit Mailbox(QObject* receiver) : m_receiver(receiver) {}

    void post(std::function<void()> call);
    /// On the receiver's thread only.
    void close();

private:
    std::mutex m_mutex;
    QObject* m_receiver;
};

/// One piece of work at a time off the GUI thread. Starting another drops the answer of the one before.
class BackgroundTask : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    ~BackgroundTask() override { cancel(); }

    /// `work` runs on a pool thread, so it must own what it uses. `done` takes its answer on this thread.
    template <class Work, class Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)]() -> std::function<void()> {
            return [done, answer = work()] { done(answer); };
        });
    }

    void cancel();
    bool isRunning() const { return m_mailbox != nullptr; }
    /// What the work last passed to reportProgress, which is also where a cancelled one ends.
    double share() const { return m_monitor ? m_monitor->share() : 0; }

signals:
    void failed(const QString& message);

private:
    void launch(std::function<std::function<void()>()> work);

    std::shared_ptr<Mailbox> m_mailbox;
    std::shared_ptr<WorkMonitor> m_monitor;
};

} // namespace sympatry
