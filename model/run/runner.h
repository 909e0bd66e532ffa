#pragma once

#include "model/run/pace.h"
#include "model/run/result.h"

#include <QObject>
#include <QThreadPool>

#include <chrono>

namespace sympatry {

/// Prepares a job and simulates it in batches on a thread pool, publishing results as they grow.
///
/// A result always holds replicates 0 … n − 1, so a run stopped at n equals a run of n. Each runner has a
/// pool of its own, so that a slow curve cannot hold up a quick table. A run is complete once its result
/// awaits no more checks.
class Runner : public QObject {
    Q_OBJECT

public:
    enum class State { Idle, Preparing, Running, Stopped, Complete, Failed };

    struct Options {
        /// 0 for one on each core.
        int threads = 0;
        /// Without this, only the last result is summarised.
        bool live = true;
    };

    explicit Runner(Options options, QObject* parent = nullptr);
    Runner() : Runner(Options()) {}
    ~Runner() override;

    /// Drops the current run and its result.
    void start(Job job);
    void clear();
    /// Ends the run, keeping what it has done. A live runner is Stopped at once, and its last result follows.
    void stop();

    State state() const { return m_state; }
    bool isBusy() const { return m_state == State::Preparing || m_state == State::Running; }
    /// The simulations are complete, and the checks of what they found are running.
    bool isChecking() const {
        return isBusy() && m_result && m_result->progress.state == Progress::State::Complete;
    }
    /// No further result is on its way.
    bool isSettled() const {
        return !isBusy() && (!m_result || m_result->progress.state != Progress::State::Running);
    }
    std::size_t done() const { return m_done; }
    std::size_t requested() const { return m_requested; }
    std::optional<std::chrono::duration<double>> timeLeft() const;

    /// Null until the job is prepared, and after a failure.
    template <class T = Result>
    std::shared_ptr<const T> result() const {
        return std::dynamic_pointer_cast<const T>(m_result);
    }

    /// The message of a failed run, and the exception behind it.
    const QString& error() const { return m_error; }
    const std::exception_ptr& exception() const { return m_exception; }

signals:
    /// The state or the result has changed.
    void changed();
    void progressed();

private:
    class Run;

    void abandon();

    Options m_options;
    QThreadPool m_pool;
    std::shared_ptr<Run> m_run;
    State m_state = State::Idle;
    std::shared_ptr<const Result> m_result;
    std::size_t m_done = 0;
    std::size_t m_requested = 0;
    Pace m_pace;
    QString m_error;
    std::exception_ptr m_exception;
};

} // namespace sympatry
