#include "model/background.h"

#include "model/messages.h"
#include "model/threads.h"

#include <QThreadPool>

namespace sympatry {

void Mailbox::post(std::function<void()> call) {
    const std::scoped_lock lock(m_mutex);
    if (!m_receiver)
        return;
    QMetaObject::invokeMethod(
        m_receiver,
        [self = shared_from_this(), call = std::move(call)] {
            if (self->m_receiver)
                call();
        },
        Qt::QueuedConnection);
}

void Mailbox::close() {
    const std::scoped_lock lock(m_mutex);
    m_receiver = nullptr;
}

void BackgroundTask::cancel() {
    if (m_monitor)
        std::exchange(m_monitor, nullptr)->cancel();
    if (m_mailbox)
        std::exchange(m_mailbox, nullptr)->close();
}

void BackgroundTask::launch(std::function<std::function<void()>()> work) {
    cancel();
    m_mailbox = std::make_shared<Mailbox>(this);
    m_monitor = std::make_shared<WorkMonitor>();
    backgroundPool().start([this, mailbox = m_mailbox, monitor = m_monitor, work = std::move(work)] {
        const WorkMonitor::Scope scope(*monitor);
        const LentThreads lent = lendIdleThreads(backgroundPool());
        std::function<void()> answer;
        try {
            answer = work();
        } catch (const std::exception&) {
            answer = [this, message = currentErrorMessage()] { emit failed(message); };
        }
        mailbox->post([this, answer = std::move(answer)] {
            m_mailbox = nullptr;
            answer();
        });
    });
}

} // namespace sympatry
