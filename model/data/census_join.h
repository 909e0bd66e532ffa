#pragma once

#include "model/data/column_choice.h"
#include "model/data/source.h"

namespace sympatry {

struct CensusRule {
    /// What names a stem, in both censuses.
    ColumnKey tag;
    /// Absent if every stem that is listed is alive.
    std::optional<Condition> alive;
};

/// The first census with each stem's fate, and NAME.later and NAME.change for the later one's columns. Stems
/// that only the later one lists are added at the foot. `given` may say which columns hold the place and the
/// species.
std::shared_ptr<const Source> withLaterCensus(const Source& first, const Source& later,
                                              const CensusRule& rule, const ColumnChoice& given = {});

} // namespace sympatry
