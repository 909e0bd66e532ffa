#include "model/data/positives.h"

#include "model/data/numbers.h"
#include "model/messages.h"

#include <set>

namespace sympatry {

QString Positives::text() const {
    if (!rule)
        return "picked on the map";
    return rule->text() + (editedOnMap ? ", edited on the map" : "");
}

std::shared_ptr<const Positives> positivesWhere(const Table& table, const Condition& rule) {
    Positives positives{.rule = rule};
    for (const Truth truth : rule.evaluate(table)) {
        positives.rows.push_back(truth == Truth::Yes);
        positives.missing.push_back(truth == Truth::Unknown);
    }
    return std::make_shared<const Positives>(std::move(positives));
}

std::shared_ptr<const Positives> toggled(const Positives* before, const RowMask& rows) {
    Positives after = before ? *before : Positives{RowMask(rows.size()), RowMask(rows.size())};
    after.editedOnMap = true;
    bool adds = false;
    for (std::size_t row = 0; row < rows.size(); ++row)
        adds = adds || (rows[row] && !after.rows[row]);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (rows[row]) {
            after.rows[row] = adds;
            after.missing[row] = false;
        }
    }
    return std::make_shared<const Positives>(std::move(after));
}

std::shared_ptr<const Positives> guessPositives(const DataSet& data) {
    std::optional<Condition> measured;
    for (const Column& column : data.table().columns) {
        if (column.name() == data.columns.x || column.name() == data.columns.y)
            continue;
        std::set<std::string_view> values;
        bool hasFractions = false;
        for (std::size_t row = 0; row < column.size(); ++row) {
            if (values.size() < 3 && !isMissing(column.at(row)))
                values.insert(column.at(row));
            hasFractions = hasFractions ||
                           (column.at(row).find('.') != std::string_view::npos && !isMissing(column.at(row)));
        }
        if (values.size() == 2)
            return positivesWhere(
                data.table(),
                Condition::of({column.name(), Comparison::Operator::Equal, {toQString(*values.rbegin())}}));
        const bool isSize = column.name().contains("area", Qt::CaseInsensitive) ||
                            column.name().startsWith("shape", Qt::CaseInsensitive) ||
                            column.name().contains("perim", Qt::CaseInsensitive);
        if (!measured && hasFractions && !isSize && isNumeric(column))
            measured = Condition::of({column.name(), Comparison::Operator::Greater, {"quantile(0.75)"}});
    }
    return measured ? positivesWhere(data.table(), *measured) : nullptr;
}

} // namespace sympatry
