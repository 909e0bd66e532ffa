#pragma once

#include "model/data/table.h"

namespace sympatry {

/// One column, or two taken together, whose values name something: a plant, a stem or a plot.
struct ColumnKey {
    QString first = {};
    QString second = {};

    /// Reads "tag" or "quadrat+tag". A column whose own name has a plus sign is one column.
    static ColumnKey parse(const QString& text, const Table& table);

    bool isEmpty() const { return first.isEmpty(); }
    QStringList names() const;
    /// "quadrat+tag", which parses as the same key.
    QString text() const { return names().join('+'); }
    /// "“quadrat” and “tag”", for a sentence.
    QString quoted() const;

    /// The same key, spelt as the table spells it. Throws InputError if a column is not there.
    ColumnKey spelledAsIn(const Table& table) const;
    /// Each row's value, which is missing if either part is. Throws InputError if a column is not there.
    Column cellsIn(const Table& table) const;

    bool operator==(const ColumnKey&) const = default;
};

} // namespace sympatry
