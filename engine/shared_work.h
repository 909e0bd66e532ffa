#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

namespace sympatry {

/// The engine has no threads of its own. While this lives, shareWork() on this thread may borrow the
/// caller's.
class LentThreads {
public:
    /// Starts a task on an idle thread, or returns false if there is none.
    using TryStart = std::function<bool(std::function<void()>)>;

    explicit LentThreads(TryStart tryStart);
    ~LentThreads();
    LentThreads(const LentThreads&) = delete;
    LentThreads& operator=(const LentThreads&) = delete;

private:
    TryStart m_tryStart;
    const TryStart* m_outer;
};

/// Gives the number of a part that no thread has taken, while there is one.
using NextPart = std::function<std::optional<std::size_t>()>;

/// Runs `worker` on this thread, and on any that it can borrow, until the parts are done. Each run takes
/// parts in a loop, so it can keep scratch space of its own. The first exception ends the work and is passed
/// on.
void shareWork(std::size_t parts, const std::function<void(const NextPart&)>& worker);

/// Items 0 … count − 1 cut into runs. The cut never depends on the threads, so that no sum does.
class Parts {
public:
    Parts(std::size_t items, std::size_t smallest, std::size_t mostParts = 64)
        : m_items(items), m_parts(std::clamp<std::size_t>(items / smallest, 1, mostParts)) {}

    static Parts ofAtMost(std::size_t items, std::size_t largest) {
        return {items, 1, std::max<std::size_t>(1, (items + largest - 1) / largest)};
    }

    std::size_t size() const { return m_parts; }
    std::size_t begin(std::size_t part) const { return m_items * part / m_parts; }
    std::size_t end(std::size_t part) const { return begin(part + 1); }

    template <class T>
    std::span<const T> of(std::size_t part, const std::vector<T>& items) const {
        return std::span(items).first(end(part)).subspan(begin(part));
    }

private:
    std::size_t m_items;
    std::size_t m_parts;
};

/// Calls work(item) for each item, on any thread and in any order.
template <class Work>
void forEachShared(const Parts& parts, Work work) {
    shareWork(parts.size(), [&](const NextPart& next) {
        while (const auto part = next())
            for (std::size_t item = parts.begin(*part), end = parts.end(*part); item < end; ++item)
                work(item);
    });
}

/// Adds up the sums of parts in the order of their numbers, whichever thread finishes first.
template <class Sums>
class OrderedTotal {
public:
    void add(std::size_t part, Sums sums) {
        const std::scoped_lock lock(m_mutex);
        m_early.emplace(part, std::move(sums));
        for (; auto next = m_early.extract(m_added); ++m_added) {
            if (m_total)
                *m_total += next.mapped();
            else
                m_total = std::move(next.mapped());
        }
    }

    /// Once every part is in.
    const Sums& total() const { return *m_total; }

private:
    std::mutex m_mutex;
    std::map<std::size_t, Sums> m_early;
    std::size_t m_added = 0;
    std::optional<Sums> m_total;
};

} // namespace sympatry
