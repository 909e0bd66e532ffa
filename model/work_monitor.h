#pragma once

#include <atomic>
#include <cstddef>

namespace sympatry {

/// Lets one thread follow and cancel work that runs on another.
class WorkMonitor {
public:
    /// While it lives, reportProgress on this thread goes to the monitor.
    class Scope {
    public:
        explicit Scope(WorkMonitor& monitor);
        ~Scope();
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
    };

    /// From 0 to 1, within the present stage of the work.
    double share() const { return m_share; }
    void cancel() { m_cancelled = true; }

private:
    friend void reportProgress(double share);

    std::atomic<double> m_share = 0;
    std::atomic<bool> m_cancelled = false;
};

/// Throws Cancelled if this thread's work is no longer wanted.
void reportProgress(double share);

/// For loops: reports only now and then.
inline void reportProgress(std::size_t done, std::size_t all) {
    if (done % 1024 == 0)
        reportProgress(all > 0 ? static_cast<double>(done) / static_cast<double>(all) : 0);
}

} // namespace sympatry
