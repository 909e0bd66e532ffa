#pragma once

#include "model/run/analysis.h"

namespace sympatry {

// The flags that belong to no analysis.

/// How a file is read, and which of its points are taken.
std::vector<Flag> readingFlags(Needs data);
std::vector<Flag> figureFlags();

extern const Flag threadsFlag;
extern const Flag saveSimulationsFlag;

inline std::vector<Flag> operator+(std::vector<Flag> some, const std::vector<Flag>& more) {
    some.insert(some.end(), more.begin(), more.end());
    return some;
}

} // namespace sympatry
