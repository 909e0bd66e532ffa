#include "engine/shared_work.h"

#include <atomic>
#include <condition_variable>
#include <memory>

namespace sympatry {
namespace {

thread_local const LentThreads::TryStart* lent = nullptr;

/// One call of shareWork(). A borrowed thread may start so late that the call has returned.
class SharedTask {
public:
    SharedTask(std::size_t parts, const std::function<void(const NextPart&)>& worker)
        : m_parts(parts), m_worker(worker) {}

    std::optional<std::size_t> take() {
        const std::size_t part = m_next++;
        return part < m_parts ? std::optional(part) : std::nullopt;
    }

    void work(const NextPart& next) {
        std::unique_lock lock(m_mutex);
        if (m_isOver)
            return;
        ++m_working;
        lock.unlock();
        std::exception_ptr failure;
        try {
            m_worker(next);
        } catch (...) {
            failure = std::current_exception();
            m_next = m_parts;
        }
        lock.lock();
        if (!m_failure)
            m_failure = failure;
        --m_working;
        m_left.notify_one();
    }

    void finish() {
        std::unique_lock lock(m_mutex);
        m_isOver = true;
        m_left.wait(lock, [this] { return m_working == 0; });
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

private:
    std::size_t m_parts;
    const std::function<void(const NextPart&)>& m_worker;
    std::atomic<std::size_t> m_next = 0;

    std::mutex m_mutex;
    std::condition_variable m_left;
    int m_working = 0;
    bool m_isOver = false;
    std::exception_ptr m_failure;
};

} // namespace

LentThreads::LentThreads(TryStart tryStart) : m_tryStart(std::move(tryStart)), m_outer(lent) {
    lent = &m_tryStart;
}

LentThreads::~LentThreads() {
    lent = m_outer;
}

void shareWork(std::size_t parts, const std::function<void(const NextPart&)>& worker) {
    const auto task = std::make_shared<SharedTask>(parts, worker);
    const auto help = [task] { task->work([&] { return task->take(); }); };
    std::size_t threads = 1;
    task->work([&] {
        const std::optional<std::size_t> part = task->take();
        // Asked before every part, since a thread that was busy may be idle by now.
        while (part && lent && *part + threads < parts && (*lent)(help))
            ++threads;
        return part;
    });
    task->finish();
}

} // namespace sympatry
