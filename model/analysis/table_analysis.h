#pragma once

#include "engine/statistics/table/table_summary.h"
#include "model/analysis/result.h"
#include "model/analysis/study.h"

namespace sympatry {

struct Cell {
    Label row;
    Label column;
};

/// The neighbour table.
class TableResult : public Result {
public:
    QString verdict() const override;
    QString text() const override;
    QJsonObject json() const override;
    bool isHuge() const override { return summary.classCount > 600; }
    std::vector<NamedTable> tables() const override {
        return {
            {"tests", testTable(), 1},
            {"cells", cellTable(), 2, {"from", "to", "observed", "expected", "clq", "z", "p_mc", "p_fwer"}}};
    }
    QString methods() const override;
    QStringList replicateNames() const override;

    /// Nothing if either class is not in the table.
    std::optional<Cell> cellOf(const Focus& focus) const;
    QString cellVerdict(std::size_t row, std::size_t column) const;
    QString neighbourhoodText() const;
    /// Every measure of every cell, one cell to a row.
    TextTable cellTable() const;
    TextTable testTable() const;

    /// By the cell's own Monte Carlo p.
    bool isSignificant(std::size_t row, std::size_t column) const;

    std::shared_ptr<const Study> study;
    std::shared_ptr<const TableSimulation> simulation;
    TableSummary summary;
};

Job tableJob(std::shared_ptr<const DataSet> data, const Settings& settings);

} // namespace sympatry
