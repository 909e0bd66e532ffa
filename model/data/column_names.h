#pragma once

#include "model/data/table.h"

namespace sympatry {

/// In lower case, without punctuation or a unit: "X (m)" and "x_m" are both "x".
QString stemOf(const QString& name);

/// Whether the whole stem matches a regular expression, which must be a literal: it is kept, compiled.
bool stemIs(const QString& stem, std::string_view pattern);
/// The columns with such a stem, from left to right.
std::vector<const Column*> columnsNamed(const Table& table, std::string_view pattern);

/// What unitCalled() gives for degrees.
inline const QString degreeUnit = "deg";

/// "m" for "metres" or "(m)", and so on; empty for what is no unit of length or angle.
QString unitCalled(const QString& text);
/// From the column's name or from the row of units.
QString unitOf(const Table& table, const QString& column);
/// Nothing for what is no unit of length.
std::optional<double> metresIn(const QString& unit);

} // namespace sympatry
