#include "model/data/column_key.h"

#include "model/messages.h"

namespace sympatry {

ColumnKey ColumnKey::parse(const QString& text, const Table& table) {
    if (!text.contains('+') || table.find(text))
        return {text};
    ColumnKey key{text.section('+', 0, 0), text.section('+', 1)};
    if (key.first.isEmpty() || key.second.isEmpty())
        refuse(QString("%1 lacks a column's name. Join two names with a plus sign, as in quadrat+tag.")
                   .arg(inQuotes(text)));
    return key;
}

QStringList ColumnKey::names() const {
    QStringList names{first, second};
    names.removeAll(QString());
    return names;
}

QString ColumnKey::quoted() const {
    return second.isEmpty() ? inQuotes(first) : inQuotes(first) + " and " + inQuotes(second);
}

ColumnKey ColumnKey::spelledAsIn(const Table& table) const {
    ColumnKey key = *this;
    for (QString* name : {&key.first, &key.second})
        if (!name->isEmpty())
            *name = table.column(*name).name();
    return key;
}

Column ColumnKey::cellsIn(const Table& table) const {
    const Column& left = table.column(first);
    if (second.isEmpty())
        return left;
    const Column& right = table.column(second);
    Column both(left.name() + '+' + right.name());
    for (std::size_t row = 0; row < left.size(); ++row) {
        const bool hasBoth = !isMissing(left.at(row)) && !isMissing(right.at(row));
        both.append(hasBoth ? std::string(left.at(row)).append(" ").append(right.at(row)) : std::string());
    }
    return both;
}

} // namespace sympatry
