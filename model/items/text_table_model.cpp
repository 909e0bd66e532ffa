#include "model/items/text_table_model.h"

#include "model/data/numbers.h"

namespace sympatry {

void TextTableModel::setTable(TextTable table, int verbatimColumns) {
    m_verbatimColumns = verbatimColumns;
    // A table that only has new values keeps its scroll position.
    if (rowCount() > 0 && table.size() == m_table.size() && table.front() == m_table.front()) {
        m_table = std::move(table);
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        return;
    }
    beginResetModel();
    m_table = std::move(table);
    endResetModel();
}

int TextTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || m_table.isEmpty() ? 0 : static_cast<int>(m_table.size() - 1);
}

int TextTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() || m_table.isEmpty() ? 0 : static_cast<int>(m_table.front().size());
}

QVariant TextTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const QString cell = m_table[index.row() + 1].value(index.column());
    if (role == Qt::DisplayRole)
        return index.column() < m_verbatimColumns ? cell : forReading(cell);
    if (role == Qt::TextAlignmentRole && (cell == missingText || looksLikeNumber(cell.toStdString())))
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    return {};
}

QVariant TextTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || m_table.isEmpty())
        return {};
    return orientation == Qt::Vertical ? QString::number(section + 1) : m_table.front().value(section);
}

} // namespace sympatry
