#include "model/data/largest_stems.h"

#include "model/data/fates.h"
#include "model/data/measure_columns.h"
#include "model/messages.h"

#include <set>
#include <unordered_map>

namespace sympatry {
namespace {

/// A fate belongs to a stem, and a tree can outlive its largest one.
QStringList survivingPlantsWarning(const DataSet& data, const Column& plants,
                                   const std::vector<Record>& kept) {
    const Table& table = data.table();
    const Column* fate = table.find(fates::column);
    if (!fate)
        return {};
    const std::string died = fates::died.toStdString();
    const Column* plots = table.find(data.columns.plot);
    const auto plantOf = [&](std::size_t row) {
        return std::pair(plots ? plots->at(row) : "", plants.at(row));
    };
    std::set<std::pair<std::string_view, std::string_view>> living;
    for (std::size_t row = 0; row < table.rowCount(); ++row)
        if (fate->at(row) == fates::survived.toStdString() || fate->at(row) == fates::recruited.toStdString())
            living.insert(plantOf(row));
    std::size_t dead = 0;
    std::size_t outlived = 0;
    for (const Record& record : kept) {
        if (fate->at(record.row) != died)
            continue;
        ++dead;
        outlived += !isMissing(plants.at(record.row)) && living.contains(plantOf(record.row)) ? 1 : 0;
    }
    if (outlived == 0)
        return {};
    return {QString("“Died” is the fate of a plant's largest stem. Of the %1, %2 another living stem with "
                    "the same %3, so say that stems died, not plants.")
                .arg(countText(dead), counted(outlived, "has", "have"), inQuotes(plants.name()))};
}

} // namespace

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
    // Tags may start again in each plot.
    std::vector<std::unordered_map<std::string_view, Record>> byPlot(
        std::max<qsizetype>(data.plots.names.size(), 1));
    for (const Record& record : records) {
        if (isMissing(plants.at(record.row)))
            continue;
        if (const auto [entry, isNew] =
                byPlot[data.plots.of(record.row)].try_emplace(plants.at(record.row), record);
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
        const auto& largest = byPlot[data.plots.of(record.row)];
        const auto kept = largest.find(plants.at(record.row));
        if (kept == largest.end() || kept->second.row == record.row)
            return false;
        smaller.rows.push_back(record.row);
        if (length(record.place - kept->second.place) > length(bounds.high - bounds.low) / 20)
            strays.push_back(record.row);
        return true;
    });
    data.pooling.fates = survivingPlantsWarning(data, plants, records);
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
