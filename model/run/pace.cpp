#include "model/run/pace.h"

namespace sympatry {

using namespace std::chrono_literals;

void Pace::note(Seconds elapsed, std::size_t done) {
    if (!m_recent.empty() && m_recent.back().done == done)
        return;
    m_recent.push_back({elapsed, done});
    // Batches end in bursts, one on each thread, so a few must be kept however slow they are.
    while (m_recent.size() > 9 && elapsed - m_recent[1].elapsed > 5s)
        m_recent.pop_front();
}

std::optional<Pace::Seconds> Pace::timeFor(std::size_t more) const {
    // Storing the geometry comes between the first batch and the second.
    if (m_recent.size() < 4 || m_recent.back().elapsed - m_recent[1].elapsed < 1s)
        return std::nullopt;
    return (m_recent.back().elapsed - m_recent[1].elapsed) *
           (static_cast<double>(more) / static_cast<double>(m_recent.back().done - m_recent[1].done));
}

} // namespace sympatry
