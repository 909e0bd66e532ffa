#pragma once

#include "model/data/source.h"

namespace sympatry {

/// Several files of points as one table, whose first column names the file. Other columns are matched by
/// name, and the coordinates by what they are guessed to be.
std::shared_ptr<const Source> stacked(std::span<const std::shared_ptr<const Source>> sources);

} // namespace sympatry
