#include "model/report/comparison.h"

#include "model/messages.h"
#include "model/report/format.h"

namespace sympatry {

std::vector<Cell> significantUnderBoth(const TableResult& rowFixed, const TableResult& columnFixed) {
    std::vector<Cell> cells;
    for (std::size_t row = 0; row < rowFixed.summary.classCount; ++row)
        for (std::size_t column = 0; column < rowFixed.summary.classCount; ++column)
            if (rowFixed.isSignificant(row, column) && columnFixed.isSignificant(row, column))
                cells.push_back({static_cast<Label>(row), static_cast<Label>(column)});
    return cells;
}

QString comparisonVerdict(const TableResult& rowFixed, const TableResult& columnFixed) {
    const TableResult& behind =
        rowFixed.progress.replicates.size() < columnFixed.progress.replicates.size() ? rowFixed : columnFixed;
    if (const auto reason = behind.whyNoTest(Tail::TwoSided))
        return *reason;
    const std::size_t found = significantUnderBoth(rowFixed, columnFixed).size();
    const std::size_t classes = rowFixed.summary.classCount;
    return QString("%1 of the %2 ordered pairs %3 significant under both forms of rRL (unadjusted two-sided "
                   "p ≤ %4, %5).")
        .arg(found == 0 ? "None" : countText(found), countText(classes * (classes - 1)),
             found > 1 ? "are" : "is", significant(behind.settings.alpha), behind.progress.text());
}

TextTable comparisonTable(std::span<const std::shared_ptr<const TableResult>> results,
                          std::span<const Cell> marked) {
    const QStringList& names = results.front()->study->classNames;
    TextTable table{{"from", "to", "observed"}};
    for (const auto& result : results) {
        const QString id = toQString(infoOf(result->settings.null.kind).id);
        table.front() << "clq " + id << "p_mc " + id << "simulations " + id;
    }
    table.front() << "significant under both rrl";
    for (qsizetype i = 0; i < names.size() * names.size(); ++i) {
        QStringList row{names[i / names.size()], names[i % names.size()],
                        exactOrMissing(Value(results.front()->summary.cells[i].observed))};
        for (const auto& result : results)
            row << exactOrMissing(result->summary.cells[i].quotient)
                << exactOrMissing(result->summary.cells[i].monteCarloP)
                << QString::number(result->progress.replicates.size());
        table << (row << "no");
    }
    for (const Cell cell : marked)
        table[1 + cell.row * names.size() + cell.column].back() = "yes";
    return table;
}

} // namespace sympatry
