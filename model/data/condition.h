#pragma once

#include "model/data/table.h"

#include <array>
#include <optional>

namespace sympatry {

/// COLUMN OP VALUE. Numbers compare as numbers, other values as text; a missing value never matches. The
/// value may be "quantile(SHARE)".
struct Condition {
    enum class Operator { Equal, NotEqual, Less, AtMost, Greater, AtLeast };

    /// In the order of Operator.
    static constexpr std::array<const char*, 6> symbols{"=", "!=", "<", "<=", ">", ">="};

    QString column;
    Operator op = Operator::Equal;
    QString value;

    static Condition parse(const QString& text);
    QString text() const;
    RowMask matches(const Table& table) const;

    bool operator==(const Condition&) const = default;
};

/// All the rows, without a condition. Throws InputError if none meets it.
RowMask rowsMeeting(const std::optional<Condition>& condition, const Table& table);

} // namespace sympatry
