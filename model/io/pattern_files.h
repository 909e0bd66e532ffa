#pragma once

#include "model/data/source.h"

namespace sympatry {

/// Reads the files of two programs for point patterns, which state the plot's limits. Nothing for other text.
///
/// Programita's first line is "xmin xmax ymin ymax n". In a .dat, a flag for each of two patterns follows x
/// and y; in a .mcf, the pattern's number and the marks. Ripley's files have n, a title, and "xmin xmax ymin
/// ymax scale" on three lines, and then pairs of coordinates; the limits and the coordinates are to be
/// divided by the scale.
std::optional<Source> readPatternFile(std::string_view text, const QString& fileName);

} // namespace sympatry
