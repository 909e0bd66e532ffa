#include "model/run/runner.h"

#include "model/background.h"
#include "model/messages.h"
#include "model/threads.h"

#include <map>

namespace sympatry {
namespace {

using Clock = std::chrono::steady_clock;
using namespace std::chrono_literals;

constexpr std::size_t batchesWorthStoring = 4;

} // namespace

/// What the workers of one run share. It touches the Runner only through the mailbox, and its pool.
class Runner::Run : public std::enable_shared_from_this<Run> {
public:
    explicit Run(Runner& runner)
        : m_runner(runner), m_live(runner.m_options.live), m_pool(runner.m_pool),
          m_mailbox(std::make_shared<Mailbox>(&runner)) {}

    void stop() { m_stop.request_stop(); }

    void abandon() {
        m_abandoned = true;
        stop();
        m_mailbox->close();
    }

    void begin(const Job& job) {
        guarded([&] {
            Prepared prepared = job(m_stop.get_token());
            if (prepared.replicates > 0)
                requireRoom(prepared.replicates, prepared.simulation->width());
            m_prepared = std::move(prepared);
            if (m_live && m_prepared.replicates > 0)
                publish(Replicates(), Progress::State::Running);
        });
        m_started = Clock::now();
        if (m_prepared.replicates > 0 && m_prepared.simulation->canStoreTerms())
            guarded([this] { leadIn(); });
        const int workers = m_prepared.replicates > 0 ? m_pool.maxThreadCount() : 1;
        m_workers = workers;
        for (int i = 1; i < workers; ++i)
            m_pool.start([self = shared_from_this()] { self->work(); });
        work();
    }

private:
    template <class Step>
    void guarded(Step step) {
        if (m_live)
            giveWayToTheWindow();
        const LentThreads lent = lendIdleThreads(m_pool);
        try {
            step();
        } catch (const Cancelled&) {
            stop();
        } catch (const std::exception&) {
            stop();
            const std::scoped_lock lock(m_mutex);
            m_exception = std::current_exception();
            m_error = currentErrorMessage();
        }
    }

    /// Storing terms takes several batches' time, so a watcher gets a first result before it.
    void leadIn() {
        if (m_live)
            simulateNext();
        if (m_prepared.replicates - m_next > batchesWorthStoring * m_prepared.simulation->batchSize())
            m_prepared.simulation->storeTerms(m_stop.get_token());
    }

    bool simulateNext() {
        const std::shared_ptr<Batch> batch = nextBatch();
        if (!batch)
            return false;
        m_prepared.simulation->simulate(*batch, m_stop.get_token());
        if (m_prepared.simulation->repeatsValues())
            batch->pack();
        accept(batch);
        return true;
    }

    void work() {
        guarded([this] {
            while (simulateNext()) {
            }
        });
        // The last worker out has no summary to race with.
        if (--m_workers == 0 && !m_abandoned)
            finish();
    }

    std::shared_ptr<Batch> nextBatch() {
        const std::scoped_lock lock(m_mutex);
        if (m_stop.stop_requested() || m_next == m_prepared.replicates)
            return nullptr;
        // A watcher gets small batches first.
        const std::size_t widest = m_prepared.simulation->widestBatch();
        const std::size_t size =
            std::min(m_live ? std::clamp(m_next, m_prepared.simulation->batchSize(), widest) : widest,
                     m_prepared.replicates - m_next);
        m_next += size;
        return std::make_shared<Batch>(m_prepared.settings.seed, m_next - size, size,
                                       m_prepared.simulation->width());
    }

    void accept(std::shared_ptr<const Batch> batch) {
        std::unique_lock lock(m_mutex);
        const std::size_t first = batch->first();
        m_early[first] = std::move(batch);
        while (auto next = m_early.extract(m_replicates.size()))
            m_replicates.append(std::move(next.mapped()));
        const auto now = Clock::now();
        if (now >= m_nextProgress && !m_replicates.empty()) {
            m_nextProgress = now + 50ms;
            m_mailbox->post([&runner = m_runner, done = m_replicates.size(),
                             requested = m_prepared.replicates, elapsed = now - m_started] {
                runner.m_done = done;
                runner.m_requested = requested;
                runner.m_pace.note(elapsed, done);
                emit runner.progressed();
            });
        }
        if (!m_live || now < m_nextSummary || m_replicates.empty() || m_next == m_prepared.replicates)
            return;
        m_nextSummary = Clock::time_point::max();
        Replicates snapshot = m_replicates;
        lock.unlock();
        publish(std::move(snapshot), Progress::State::Running);
        lock.lock();
        // Summaries take at most a fifth of one worker's time.
        m_nextSummary = Clock::now() + std::max<Clock::duration>(120ms, 4 * (Clock::now() - now));
    }

    void publish(Replicates replicates, Progress::State state) {
        publish(m_prepared.resultAt({std::move(replicates), m_prepared.replicates, state}), state);
    }

    /// The state is the run's, which goes on after the simulations while there are checks.
    void publish(std::shared_ptr<const Result> result, Progress::State state) {
        // A result may be the last owner of a large simulation, and a view the last owner of the result.
        const Result* address = result.get();
        std::shared_ptr<const Result> shown(address, [owned = std::move(result)](const Result*) mutable {
            releaseElsewhere(std::move(owned));
        });
        m_mailbox->post([&runner = m_runner, result = std::move(shown), state] {
            runner.m_result = result;
            runner.m_requested = result->progress.requested;
            runner.m_done = std::max(runner.m_done, result->progress.replicates.size());
            if (state != Progress::State::Running)
                runner.m_state = state == Progress::State::Stopped ? State::Stopped : State::Complete;
            else if (runner.m_state == State::Preparing)
                runner.m_state = State::Running;
            emit runner.changed();
        });
    }

    /// Publishes the result of all the simulations, and then what its checks make of it.
    void publishChecked() {
        std::shared_ptr<const Result> result =
            m_prepared.resultAt({m_replicates, m_prepared.replicates, Progress::State::Complete});
        Clock::time_point nextShown;
        try {
            while (result->awaitsChecks()) {
                if (m_live && Clock::now() >= nextShown) {
                    publish(result, Progress::State::Running);
                    nextShown = Clock::now() + 500ms;
                }
                throwIfStopped(m_stop.get_token());
                result = result->checkedFurther(m_stop.get_token());
            }
        } catch (const Cancelled&) {
            publish(result, Progress::State::Stopped);
            return;
        }
        publish(result, Progress::State::Complete);
    }

    void finish() {
        if (m_prepared.summarise && !m_exception) {
            guarded([this] {
                if (m_replicates.size() == m_prepared.replicates)
                    publishChecked();
                else
                    publish(m_replicates, Progress::State::Stopped);
            });
            if (!m_exception)
                return;
        }
        m_mailbox->post([&runner = m_runner, exception = m_exception, error = m_error] {
            runner.m_result = nullptr;
            runner.m_exception = exception;
            runner.m_error = error;
            runner.m_state = exception ? State::Failed : State::Stopped;
            emit runner.changed();
        });
    }

    Runner& m_runner;
    bool m_live;
    QThreadPool& m_pool;
    std::shared_ptr<Mailbox> m_mailbox;
    std::stop_source m_stop;
    std::atomic<bool> m_abandoned = false;
    std::atomic<int> m_workers = 0;
    Prepared m_prepared;
    Clock::time_point m_started;

    std::mutex m_mutex;
    std::size_t m_next = 0;
    Replicates m_replicates;
    /// Batches that finished before one with lower numbers.
    std::map<std::size_t, std::shared_ptr<const Batch>> m_early;
    Clock::time_point m_nextProgress;
    Clock::time_point m_nextSummary;
    std::exception_ptr m_exception;
    QString m_error;
};

Runner::Runner(Options options, QObject* parent) : QObject(parent), m_options(options) {
    m_pool.setMaxThreadCount(options.threads > 0 ? options.threads : QThread::idealThreadCount());
}

Runner::~Runner() {
    abandon();
    m_pool.waitForDone();
}

void Runner::abandon() {
    if (m_run) {
        m_run->abandon();
        releaseElsewhere(std::exchange(m_run, nullptr));
    }
    m_result = nullptr;
    m_done = m_requested = 0;
    m_pace = {};
    m_error.clear();
    m_exception = nullptr;
}

void Runner::start(Job job) {
    abandon();
    m_run = std::make_shared<Run>(*this);
    m_pool.start([run = m_run, job = std::move(job)] { run->begin(job); });
    m_state = State::Preparing;
    emit changed();
}

void Runner::clear() {
    abandon();
    if (std::exchange(m_state, State::Idle) != State::Idle)
        emit changed();
}

// Nobody need wait for a step that cannot be interrupted, or for the last summary.
void Runner::stop() {
    if (!isBusy())
        return;
    m_run->stop();
    if (!m_options.live)
        return;
    if (m_state == State::Preparing)
        abandon();
    m_state = State::Stopped;
    emit changed();
}

std::optional<std::chrono::duration<double>> Runner::timeLeft() const {
    return isBusy() ? m_pace.timeFor(m_requested - m_done) : std::nullopt;
}

} // namespace sympatry
