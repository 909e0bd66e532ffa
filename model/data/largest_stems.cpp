#include "model/data/largest_stems.h"

#include "model/data/measure_columns.h"
#include "model/messages.h"

#include <unordered_map>

namespace sympatry {

void keepLargestStems(DataSet& data, std::vector<Record>& records) {
    ColumnChoice& columns = data.columns;
    if (columns.onePer.isEmpty())
        return;
    const Table& table = data.table();
    const Column& plants = table.column(columns.onePer);
    if (columns.largestIn.isEmpty())
        columns.largestIn = data.sizeColumn;
    if (columns.largestIn.isEmpty())
        refuse(QString("To keep the largest stem of each %1, choose the column of sizes.")
                   .arg(inQuotes(plants.name())),
               "--mark");
    RowMask rows(table.rowCount());
    for (const Record& record : records)
        rows[record.row] = true;
    const Numbers sizes = readMeasure(table, columns.largestIn, rows);

    // A stem without a size loses. Equal stems go by place and class, so that the order of the rows changes
    // nothing.
    const auto rankOf = [&](const Record& record) {
        return std::tuple(sizes[record.row], record.place, data.classNames[record.label]);
    };
    std::unordered_map<std::string_view, Record> largest;
    for (const Record& record : records) {
        if (isMissing(plants.at(record.row)))
            continue;
        if (const auto [entry, isNew] = largest.try_emplace(plants.at(record.row), record);
            !isNew && rankOf(record) > rankOf(entry->second))
            entry->second = record;
    }

    Box bounds;
    for (const Record& record : records)
        bounds.include(record.place);
    SkippedRows smaller{QString("that are not the largest in %1 of their %2")
                            .arg(inQuotes(columns.largestIn), inQuotes(plants.name()))};
    std::vector<std::uint32_t> strays;
    std::erase_if(records, [&](const Record& record) {
        const auto kept = largest.find(plants.at(record.row));
        if (kept == largest.end() || kept->second.row == record.row)
            return false;
        smaller.rows.push_back(record.row);
        if (length(record.place - kept->second.place) > length(bounds.high - bounds.low) / 20)
            strays.push_back(record.row);
        return true;
    });
    if (!strays.empty())
        data.warnings
            << QString("%1 left out as smaller stems, yet far from the largest with the same %2 (first: %3). "
                       "If tags start again in each quadrat or plot, they do not tell plants apart.")
                   .arg(counted(strays.size(), "row is", "rows are"), inQuotes(plants.name()),
                        table.locate(strays.front()));
    smaller.rows.erase(std::unique(smaller.rows.begin(), smaller.rows.end()), smaller.rows.end());
    if (!smaller.rows.empty())
        data.omissions.push_back(std::move(smaller));
}

} // namespace sympatry
