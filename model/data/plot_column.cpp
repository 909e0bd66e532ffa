#include "model/data/plot_column.h"

#include "model/messages.h"

#include <map>

namespace sympatry {

void settlePlots(DataSet& data, std::vector<Record>& records) {
    if (data.columns.plot.isEmpty())
        return;
    const Column column = data.columns.plot.cellsIn(data.table());
    std::vector<std::uint32_t> unnamed;
    RowMask used(column.size());
    std::erase_if(records, [&](const Record& record) {
        used[record.row] = !isMissing(column.at(record.row));
        if (!used[record.row] && (unnamed.empty() || unnamed.back() != record.row))
            unnamed.push_back(record.row);
        return !used[record.row];
    });
    data.skip("without a plot", std::move(unnamed));
    PlotList& plots = data.plots;
    plots.names = distinctValuesOf(column, PlotList::most + 1, used);
    if (plots.isEmpty() || plots.names.size() > PlotList::most)
        refuse(
            QString("Column %1 has %2 values, so it cannot tell plots apart. Choose another.")
                .arg(inQuotes(column.name()), plots.isEmpty() ? "no" : "over " + countText(PlotList::most)),
            "--plot");
    std::ranges::sort(plots.names, naturallyBefore);
    std::map<std::string, std::uint32_t, std::less<>> numbers;
    for (const QString& name : plots.names)
        numbers.emplace(name.toStdString(), numbers.size());
    plots.ofRow.resize(column.size());
    plots.bounds.resize(numbers.size());
    for (const Record& record : records)
        plots.ofRow[record.row] = numbers.find(column.at(record.row))->second;
}

} // namespace sympatry
