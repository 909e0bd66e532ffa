#pragma once

#include "model/data/table.h"

#include <array>

namespace sympatry {

/// COLUMN OP VALUE. Numbers compare as numbers, other values as text; a missing value never matches.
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

} // namespace sympatry
