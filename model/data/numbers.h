#pragma once

#include "model/choice.h"
#include "model/data/table.h"
#include "model/format.h"

#include <array>

namespace sympatry {

enum class DecimalMark { Point, Comma };

inline constexpr std::array decimalMarks{Choice{DecimalMark::Point, "point", "a point: 1,234.5"},
                                         Choice{DecimalMark::Comma, "comma", "a comma: 1.234,5"}};

/// Nothing where a cell is missing.
using Numbers = std::vector<std::optional<double>>;

/// A finite number, perhaps with its thousands grouped.
std::optional<double> parseNumber(std::string_view text, DecimalMark mark = DecimalMark::Point);

/// With either decimal mark.
bool looksLikeNumber(std::string_view text);

/// Whether the column has values, and all of them are numbers.
bool isNumeric(const Column& column);

/// What a column's cells show of their decimal mark.
struct MarkEvidence {
    /// From the first cell that can be read in only one way.
    std::optional<DecimalMark> shown;
    /// The first cells, such as 1.250 and 1,250, that can be read in both.
    std::optional<std::size_t> unclearPoint;
    std::optional<std::size_t> unclearComma;
};

MarkEvidence markEvidenceIn(const Column& column);

/// `mark` serves where the cells show none. Throws InputError, naming the row, for an unclear decimal mark,
/// and for other text outside the `lenient` rows.
Numbers readNumbers(const Table& table, const Column& column, std::optional<DecimalMark> mark = {},
                    const RowMask& lenient = {});

} // namespace sympatry
