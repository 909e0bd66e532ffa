#pragma once

#include "model/data/comparison.h"

namespace sympatry {

/// Comparisons joined by "and" and "or".
struct Condition {
    enum class Kind { Comparison, All, Any };

    Kind kind = Kind::Comparison;
    Comparison comparison;
    /// Two or more, for All and Any.
    std::vector<Condition> parts;

    static Condition of(Comparison comparison) { return {.comparison = std::move(comparison)}; }
    /// A single part stands for itself.
    static Condition joined(Kind kind, std::vector<Condition> parts);

    /// Such as "dbh >= 10 and (species in (oak, ash) or status = dead)". "And" binds tighter than "or".
    static Condition parse(const QString& text);
    /// Also refuses a value that no row has and that reads like the rest of a condition.
    static Condition parse(const QString& text, const Table& table);
    /// Parses as the same condition.
    QString text() const;

    std::vector<Truth> evaluate(const Table& table) const;
    /// The rows for which it is known to hold.
    RowMask matches(const Table& table) const;
    /// From left to right.
    std::vector<Comparison> comparisons() const;
    bool mentions(const QString& column) const;
    /// Of values that no row has, since a misspelt one after != leaves out nothing.
    QStringList warnings(const Table& table) const;

    bool operator==(const Condition&) const = default;
};

/// All the rows, without a condition. Throws InputError if none meets it.
RowMask rowsMeeting(const std::optional<Condition>& condition, const Table& table);

} // namespace sympatry
