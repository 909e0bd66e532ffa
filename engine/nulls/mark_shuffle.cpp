#include "engine/nulls/mark_shuffle.h"

#include "engine/errors.h"
#include "engine/random.h"

#include <algorithm>
#include <map>

namespace sympatry {

MarkShuffle::MarkShuffle(const Pattern& pattern, std::span<const std::uint32_t> ids, const NullModel& null) {
    std::map<std::uint32_t, std::vector<std::uint32_t>> strata;
    for (std::uint32_t i = 0; i < ids.size(); ++i) {
        m_marks.push_back(pattern.marks[ids[i]]);
        if (null.restricted.empty() || !null.restricted[ids[i]])
            strata[null.strata.empty() ? 0 : null.strata[ids[i]]].push_back(i);
    }
    for (auto& [stratum, places] : strata)
        if (std::ranges::any_of(places, [&, first = places.front()](std::uint32_t i) {
                return m_marks[i] != m_marks[first];
            }))
            m_free.push_back(std::move(places));
    if (m_free.empty())
        throw InputError("No mark can move: those that are free, in any one stratum, are all the same. "
                         "Choose another class, coarser strata or a smaller restriction set.");
}

std::vector<double> MarkShuffle::draw(Random& random) const {
    std::vector<double> marks = m_marks;
    std::vector<std::uint32_t> sources;
    for (const std::vector<std::uint32_t>& places : m_free) {
        sources = places;
        random.shuffle(std::span(sources));
        for (std::size_t i = 0; i < places.size(); ++i)
            marks[places[i]] = m_marks[sources[i]];
    }
    return marks;
}

} // namespace sympatry
