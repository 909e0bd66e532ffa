#include "model/data/census_match.h"

#include "model/messages.h"

#include <unordered_map>

namespace sympatry {

CensusMatch matchTags(const Column& first, const Column& later) {
    struct Seen {
        std::uint32_t inFirst = 0;
        std::uint32_t inLater = 0;
        std::uint32_t laterRow = CensusMatch::absent;
        bool isListed = false;
    };
    std::unordered_map<std::string_view, Seen> tags;
    for (std::size_t row = 0; row < first.size(); ++row)
        ++tags[first.at(row)].inFirst;
    for (std::uint32_t row = 0; row < later.size(); ++row) {
        Seen& seen = tags[later.at(row)];
        ++seen.inLater;
        seen.laterRow = row;
    }

    CensusMatch match;
    const auto isClear = [&](std::string_view tag) {
        if (isMissing(tag)) {
            ++match.untagged;
            return false;
        }
        Seen& seen = tags[tag];
        const bool repeats = seen.inFirst > 1 || seen.inLater > 1;
        if (repeats && !std::exchange(seen.isListed, true))
            match.repeatedTags << toQString(tag);
        return !repeats;
    };
    for (std::size_t row = 0; row < first.size(); ++row)
        match.laterRows.push_back(isClear(first.at(row)) ? tags[first.at(row)].laterRow
                                                         : CensusMatch::unknown);
    for (std::uint32_t row = 0; row < later.size(); ++row)
        if (isClear(later.at(row)) && tags[later.at(row)].inFirst == 0)
            match.newRows.push_back(row);
    return match;
}

} // namespace sympatry
