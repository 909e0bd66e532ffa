#pragma once

#include "model/data/table.h"

#include <array>

namespace sympatry {

/// In this order, "and" is the least of its parts and "or" the greatest.
enum class Truth : std::uint8_t { No, Unknown, Yes };

/// COLUMN OP VALUE. Numbers compare as numbers, other values as text; a missing value gives Unknown. The
/// value may be "quantile(SHARE)".
struct Comparison {
    enum class Operator { Equal, NotEqual, Less, AtMost, Greater, AtLeast, In, NotIn };

    /// In the order of Operator.
    static constexpr std::array<const char*, 8> symbols{"=", "!=", "<", "<=", ">", ">=", "in", "not in"};

    QString column;
    Operator op = Operator::Equal;
    /// One, except for In and NotIn.
    QStringList values;
    /// Numbers that were quoted match only as they are spelled, so that the label 1.10 is not 1.1.
    bool isSpelled = false;

    bool takesList() const { return op == Operator::In || op == Operator::NotIn; }
    bool orders() const { return !takesList() && op != Operator::Equal && op != Operator::NotEqual; }

    std::vector<Truth> evaluate(const Table& table) const;
    /// The values that are asked for by name in a column of text, and that no row has.
    QStringList absentValues(const Table& table) const;

    bool operator==(const Comparison&) const = default;
};

} // namespace sympatry
