#pragma once

#include "engine/statistics/matrix/matrix_summary.h"

#include <QString>

namespace sympatry {

/// One of the numbers that each cell of a neighbour table has.
struct Measure {
    /// Decides how it is written, and how it is coloured.
    enum class Scale { Count, Ratio, Index, Z, P };

    /// The key in JSON, and the heading in saved tables.
    const char* id;
    const char* name;
    const char* meaning;
    Scale scale;
    Value (*read)(const CellSummary&);
    /// For those that rest on the normal approximation: whether the cell is too small for it.
    bool (CellSummary::*tooSmall)() const = nullptr;

    QString text(const CellSummary& cell) const;
    bool isDoubtful(const CellSummary& cell) const { return tooSmall && (cell.*tooSmall)(); }
};

std::span<const Measure> measures();
const Measure& measure(std::string_view id);

} // namespace sympatry
