#pragma once

#include "model/run/result_table.h"

#include <QAbstractTableModel>

namespace sympatry {

/// Shows a table with its numbers rounded for reading.
class ResultTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    const ResultTable& table() const { return m_table; }
    void setTable(ResultTable table);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    ResultTable m_table;
    std::vector<ColumnFormat> m_formats;
};

} // namespace sympatry
