#pragma once

#include "model/report/text_table.h"

#include <QAbstractTableModel>

namespace sympatry {

/// Shows a TextTable with its numbers rounded for reading.
class TextTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// With every digit.
    const TextTable& table() const { return m_table; }
    int verbatimColumns() const { return m_verbatimColumns; }
    /// The first `verbatimColumns` hold names or places, and are shown as they are.
    void setTable(TextTable table, int verbatimColumns = 0);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    TextTable m_table;
    int m_verbatimColumns = 0;
};

} // namespace sympatry
