#include "model/items/restriction_list_model.h"

#include "model/messages.h"

namespace sympatry {

RestrictionListModel::RestrictionListModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), m_document(document) {
    connect(&document, &Document::changed, this, &RestrictionListModel::refresh);
    refresh();
}

void RestrictionListModel::refresh() {
    std::vector<Row> rows;
    for (const RestrictionSet& set : m_document.restrictionSets())
        rows.push_back({set.name, m_document.data()->pointsIn(*set.rows)});
    if (rows.size() != m_rows.size()) {
        beginResetModel();
        m_rows = std::move(rows);
        endResetModel();
    } else if (!rows.empty()) {
        m_rows = std::move(rows);
        emit dataChanged(index(0, Name), index(rowCount() - 1, Count));
    }
}

int RestrictionListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

QVariant RestrictionListModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Row& row = m_rows[index.row()];
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return index.column() == Name ? row.name : countText(row.points);
    if (role == Qt::ToolTipRole)
        return "<p>" + row.name.toHtmlEscaped() + "</p>Click to use it; double-click to rename it.";
    if (role == Qt::TextAlignmentRole && index.column() == Count)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    return {};
}

bool RestrictionListModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const QString name = value.toString().simplified();
    if (index.column() != Name || role != Qt::EditRole || name.isEmpty())
        return false;
    m_document.renameSet(index.row(), name);
    return true;
}

Qt::ItemFlags RestrictionListModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
    return index.column() == Name ? usual | Qt::ItemIsEditable : usual;
}

} // namespace sympatry
