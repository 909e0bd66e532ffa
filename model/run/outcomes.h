#pragma once

#include "model/run/verdict.h"

namespace sympatry {

/// The outcome of a test that found more than chance gives in some part, fewer in some part, both or neither.
inline Verdict::Outcome outcomeOfSides(bool hasMore, bool hasFewer) {
    if (hasMore && hasFewer)
        return Verdict::Outcome::Mixed;
    if (hasMore)
        return Verdict::Outcome::More;
    return hasFewer ? Verdict::Outcome::Fewer : Verdict::Outcome::NoEvidence;
}

} // namespace sympatry
