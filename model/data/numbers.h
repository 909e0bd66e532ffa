#pragma once

#include "model/data/table.h"

namespace sympatry {

enum class DecimalMark { Point, Comma };

/// A finite number, perhaps with its thousands grouped.
std::optional<double> parseNumber(std::string_view text, DecimalMark mark = DecimalMark::Point);

/// With either decimal mark.
bool looksLikeNumber(std::string_view text);

/// Whether the column has values, and all of them are numbers.
bool isNumeric(const Column& column);

/// Nothing for a missing cell. Throws InputError, naming the row, for other text or an unclear decimal mark.
std::vector<std::optional<double>> readNumbers(const Table& table, const Column& column);

/// The shortest text that reads back as the same number.
QString exactText(double number);

} // namespace sympatry
