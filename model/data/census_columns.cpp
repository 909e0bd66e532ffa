#include "model/data/census_columns.h"

#include "model/data/column_names.h"
#include "model/data/data_set.h"
#include "model/messages.h"

#include <unordered_set>

namespace sympatry {

QStringList censusesIn(const Table& table, const QString& column) {
    QStringList values = distinctValuesOf(table.column(column), 101);
    if (values.size() < 2 || values.size() > 100)
        refuse(QString("Column %1 has %2, so it does not tell censuses apart. Choose the column of years or "
                       "census numbers.")
                   .arg(inQuotes(column), values.size() < 2 ? "only one value" : "over 100 values"),
               "--census");
    std::ranges::sort(values, naturallyBefore);
    return values;
}

Source censusOf(const Source& all, const QString& column, const QString& census) {
    if (const QStringList known = censusesIn(all.table, column); !known.contains(census))
        refuse(QString("Column %1 has no census %2. It has %3.")
                   .arg(inQuotes(column), inQuotes(census), listed(known)),
               "--census");
    const Column& censuses = all.table.column(column);
    const std::string wanted = census.toStdString();
    Source part = all;
    Table& table = part.table;
    part.deleted.clear();
    table.places.clear();
    table.origins.clear();
    for (Column& each : table.columns)
        each = Column(each.name());
    for (std::size_t row = 0; row < all.table.rowCount(); ++row) {
        if (censuses.at(row) != wanted || all.isDeleted(row))
            continue;
        table.places.push_back(all.table.places[row]);
        for (std::size_t i = 0; i < table.columns.size(); ++i)
            table.columns[i].append(all.table.columns[i].at(row));
    }
    // Of files that were opened together, one census is one file.
    if (!all.table.origins.empty() && &censuses == all.table.columns.data())
        table.fileName = census;
    part.remarks
        << QString("The first census is the rows whose %1 is %2.").arg(inQuotes(column), inQuotes(census));
    return part;
}

CensusRule guessCensusRule(const Table& first) {
    CensusRule rule;
    qsizetype mostTags = 0;
    for (const Column* column : columnsNamed(
             first,
             "(stem|tree|plant|ind|individual)?(tag|id)(no|number|id)?|tree(no|num|number|nr)?|individual")) {
        // The finest tags are those of stems.
        std::unordered_set<std::string_view> distinct;
        for (std::size_t row = 0; row < column->size(); ++row)
            distinct.insert(column->at(row));
        const qsizetype tags = std::ssize(distinct);
        if (tags > mostTags) {
            mostTags = tags;
            rule.tag = {column->name()};
        }
    }
    for (const Column* column : columnsNamed(first, "(df|tree|stem)?(status|state|condition)|alive|living"))
        for (const QString& value : distinctValuesOf(*column, 20))
            if (!rule.alive && stemIs(value.toLower(), "a|l|alive|live|living"))
                rule.alive = Condition::of({column->name(), Comparison::Operator::Equal, {value}});
    return rule;
}

} // namespace sympatry
