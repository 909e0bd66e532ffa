#include "model/data/condition.h"

#include "model/messages.h"

#include <algorithm>

namespace sympatry {

Condition Condition::joined(Kind kind, std::vector<Condition> parts) {
    if (parts.size() == 1)
        return std::move(parts.front());
    return {.kind = kind, .parts = std::move(parts)};
}

std::vector<Truth> Condition::evaluate(const Table& table) const {
    if (kind == Kind::Comparison)
        return comparison.evaluate(table);
    std::vector<Truth> truths(table.rowCount(), kind == Kind::All ? Truth::Yes : Truth::No);
    for (const Condition& part : parts)
        std::ranges::transform(truths, part.evaluate(table), truths.begin(), [this](Truth a, Truth b) {
            return kind == Kind::All ? std::min(a, b) : std::max(a, b);
        });
    return truths;
}

RowMask Condition::matches(const Table& table) const {
    RowMask rows;
    for (const Truth truth : evaluate(table))
        rows.push_back(truth == Truth::Yes);
    return rows;
}

std::vector<Comparison> Condition::comparisons() const {
    if (kind == Kind::Comparison)
        return {comparison};
    std::vector<Comparison> all;
    for (const Condition& part : parts)
        std::ranges::move(part.comparisons(), std::back_inserter(all));
    return all;
}

bool Condition::mentions(const QString& column) const {
    return std::ranges::any_of(comparisons(), [&](const Comparison& each) {
        return each.column.compare(column, Qt::CaseInsensitive) == 0;
    });
}

QStringList Condition::warnings(const Table& table) const {
    QStringList found;
    for (const Comparison& each : comparisons())
        for (const QString& value : each.absentValues(table))
            found << QString("The condition names %1, which no row has in column %2. Check its spelling.")
                         .arg(inQuotes(value), inQuotes(each.column));
    return found;
}

RowMask rowsMeeting(const std::optional<Condition>& condition, const Table& table) {
    RowMask rows = condition ? condition->matches(table) : RowMask(table.rowCount(), true);
    if (condition && std::ranges::count(rows, true) == 0)
        refuse(QString("No row of %1 has %2. Check the value's spelling.")
                   .arg(table.fileName, condition->text()),
               "--where");
    return rows;
}

} // namespace sympatry
