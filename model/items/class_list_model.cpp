#include "model/items/class_list_model.h"

#include "model/messages.h"

namespace sympatry {

ClassListModel::ClassListModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_data(document.data()) {
    connect(&document, &Document::changed, this, &ClassListModel::refresh);
}

void ClassListModel::refresh() {
    if (m_data != m_document.data()) {
        beginResetModel();
        m_data = m_document.data();
        m_sizes.clear();
        endResetModel();
    } else if (rowCount() > 0) {
        emit dataChanged(index(0, Name), index(rowCount() - 1, Name), {Qt::CheckStateRole});
    }
}

void ClassListModel::setSizes(std::vector<std::size_t> sizes) {
    m_sizes = std::move(sizes);
    emit dataChanged(index(0, Count), index(rowCount() - 1, Count));
}

int ClassListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !m_data ? 0 : static_cast<int>(m_data->classNames.size());
}

QVariant ClassListModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const QString& name = m_data->classNames[index.row()];
    if (role == Qt::DisplayRole)
        return index.column() == Name
                   ? name
                   : countText((m_sizes.empty() ? m_data->classSizes : m_sizes)[index.row()]);
    if (role == Qt::ToolTipRole)
        return "<nobr>" + name.toHtmlEscaped() + "</nobr>";
    if (role == Qt::CheckStateRole && index.column() == Name)
        return m_document.classes().contains(name) ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::TextAlignmentRole && index.column() == Count)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    return {};
}

bool ClassListModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || role != Qt::CheckStateRole)
        return false;
    const QStringList before = m_document.classes();
    const bool on = value.toInt() == Qt::Checked;
    const QString& changed = m_data->classNames[index.row()];
    QStringList after;
    for (const QString& name : m_data->classNames)
        if (name == changed ? on : before.contains(name))
            after << name;
    keep(on ? "Switch class on" : "Switch class off", after);
    return true;
}

void ClassListModel::setAll(bool on) {
    keep(on ? "Switch all classes on" : "Switch all classes off", on ? m_data->classNames : QStringList());
}

void ClassListModel::keep(const QString& text, const QStringList& names) {
    m_document.edit(text, [&](Settings& settings) {
        settings.scope.classes = names == m_data->classNames ? std::nullopt : std::optional(names);
    });
}

Qt::ItemFlags ClassListModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
    return index.column() == Name ? usual | Qt::ItemIsUserCheckable : usual;
}

} // namespace sympatry
