#include "model/data/column_choice.h"

namespace sympatry {

std::optional<Condition> ColumnChoice::wantedRows() const {
    std::vector<Condition> parts;
    for (const std::optional<Comparison>* each : {&census, &living})
        if (*each)
            parts.push_back(Condition::of(**each));
    if (where)
        parts.push_back(*where);
    if (parts.empty())
        return std::nullopt;
    return Condition::joined(Condition::Kind::All, std::move(parts));
}

bool ColumnChoice::picksRowsBy(const QString& column) const {
    const std::optional<Condition> wanted = wantedRows();
    return wanted && wanted->mentions(column);
}

void ColumnChoice::alsoRequire(Comparison comparison) {
    Condition more = Condition::of(std::move(comparison));
    where = where ? Condition::joined(Condition::Kind::All, {*where, more}) : std::move(more);
}

} // namespace sympatry
