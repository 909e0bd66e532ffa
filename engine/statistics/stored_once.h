#pragma once

#include <atomic>
#include <mutex>

namespace sympatry {

/// A value that is made at most once, while other threads may be asking whether it is there yet.
template <class T>
class StoredOnce {
public:
    /// If `make` throws, a later call tries again.
    template <class Make>
    void store(Make make) const {
        const std::scoped_lock lock(m_mutex);
        if (m_isStored)
            return;
        m_value = make();
        m_isStored = true;
    }

    /// Null until it is stored.
    const T* get() const { return m_isStored ? &m_value : nullptr; }

private:
    mutable std::mutex m_mutex;
    mutable std::atomic<bool> m_isStored = false;
    mutable T m_value;
};

} // namespace sympatry
