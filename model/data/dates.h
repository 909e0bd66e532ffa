#pragma once

#include "model/choice.h"
#include "model/data/table.h"

#include <array>

namespace sympatry {

enum class DatePart { Whole, Year, Month };

inline constexpr std::array dateParts{Choice{DatePart::Whole, "whole", "as written"},
                                      Choice{DatePart::Year, "year", "the year of this date"},
                                      Choice{DatePart::Month, "month", "the month of this date"}};

/// "2015" or "03 Mar" for each date; missing ones stay missing. Throws InputError for other text, and for the
/// month where the column does not show whether the day or the month comes first.
Column partOfDates(const Table& table, const Column& dates, DatePart part);

} // namespace sympatry
