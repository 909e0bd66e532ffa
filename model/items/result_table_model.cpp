#include "model/items/result_table_model.h"

namespace sympatry {

void ResultTableModel::setTable(ResultTable table) {
    std::vector<ColumnFormat> formats;
    formats.reserve(table.columns.size());
    for (std::size_t column = 0; column < table.columns.size(); ++column)
        formats.emplace_back(table, column);
    // A table that only has new values keeps its scroll position.
    if (rowCount() > 0 && table.rows.size() == m_table.rows.size() && table.columns == m_table.columns) {
        m_table = std::move(table);
        m_formats = std::move(formats);
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        return;
    }
    beginResetModel();
    m_table = std::move(table);
    m_formats = std::move(formats);
    endResetModel();
}

int ResultTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
}

int ResultTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
}

QVariant ResultTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const TableCell& cell = m_table.rows[index.row()][index.column()];
    if (role == Qt::DisplayRole)
        return m_formats[index.column()].padded(cell);
    if (role == Qt::TextAlignmentRole && !cell.isText())
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    return {};
}

QVariant ResultTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || section < 0)
        return {};
    if (orientation == Qt::Vertical)
        return QString::number(section + 1);
    return section < columnCount() ? m_table.columns[section].heading : QVariant();
}

} // namespace sympatry
