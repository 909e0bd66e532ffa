#pragma once

#include "model/data/source.h"

namespace sympatry {

/// Several tables of points as one, whose first column, headed `kind`, has each one's name. Other columns are
/// matched by name, and the coordinates by what they are guessed to be. Known coordinate systems are
/// converted to the first.
Source stacked(std::vector<Source> sources, const QStringList& names, const QString& kind);

} // namespace sympatry
