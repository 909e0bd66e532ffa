#pragma once

#include <chrono>
#include <deque>
#include <optional>

namespace sympatry {

/// Foretells the end of a run from its recent progress, so that a slow start does not count.
class Pace {
public:
    using Seconds = std::chrono::duration<double>;

    void note(Seconds elapsed, std::size_t done);
    /// Nothing until there has been a second of steady progress.
    std::optional<Seconds> timeFor(std::size_t more) const;

private:
    struct Moment {
        Seconds elapsed;
        std::size_t done;
    };

    std::deque<Moment> m_recent;
};

} // namespace sympatry
