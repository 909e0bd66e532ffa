#include "model/items/rows_model.h"

#include "model/data/numbers.h"
#include "model/messages.h"

#include <QRegularExpression>

namespace sympatry {
namespace {

RowMask rowsMatching(const Table& table, const QString& filter) {
    // It is a condition once it starts with a column and goes on as a comparison does.
    static const QRegularExpression start(R"re(^[\s(]*["']?(.+?)["']?\s*(?:[!=<>]|\s(?:not\s+)?in\s*\())re");
    if (const auto match = start.match(filter); match.hasMatch() && table.find(match.captured(1)))
        return Condition::parse(filter, table).matches(table);
    RowMask rows(table.rowCount(), filter.isEmpty());
    for (std::size_t row = 0; !filter.isEmpty() && row < rows.size(); ++row) {
        reportProgress(row, rows.size());
        rows[row] = std::ranges::any_of(table.columns, [&](const Column& column) {
            return toQString(column.at(row)).contains(filter, Qt::CaseInsensitive);
        });
    }
    return rows;
}

/// Numbers, then text, then missing values.
void sortRows(std::vector<std::uint32_t>& rows, const Column& column, Qt::SortOrder order) {
    std::vector<std::pair<int, double>> keys(column.size());
    for (const std::uint32_t row : rows) {
        reportProgress(row, keys.size());
        const auto pointed = parseNumber(column.at(row));
        const auto number = pointed ? pointed : parseNumber(column.at(row), DecimalMark::Comma);
        keys[row] = {number ? 0 : (isMissing(column.at(row)) ? 2 : 1), number.value_or(0)};
    }
    std::ranges::stable_sort(rows, [&](std::uint32_t a, std::uint32_t b) {
        if (keys[a].first != keys[b].first)
            return keys[a].first < keys[b].first;
        if (order == Qt::DescendingOrder)
            std::swap(a, b);
        return keys[a].first == 0 ? keys[a].second < keys[b].second : column.at(a) < column.at(b);
    });
}

} // namespace

RowsModel::RowsModel(const Document& document, QObject* parent)
    : QAbstractTableModel(parent), m_document(document) {
    connect(&document, &Document::dataReplaced, this, &RowsModel::arrange);
    connect(&document, &Document::selectionChanged, this, [this] {
        if (m_selectedOnly)
            arrange();
        else if (rowCount() > 0)
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1), {SelectedRole});
    });
    connect(&m_arranging, &BackgroundTask::failed, this, &RowsModel::failed);
}

void RowsModel::setFilter(const QString& text, bool selectedOnly) {
    m_filter = text.trimmed();
    m_selectedOnly = selectedOnly;
    arrange();
}

void RowsModel::sort(int column, Qt::SortOrder order) {
    m_sortColumn = column;
    m_sortOrder = order;
    arrange();
}

void RowsModel::arrange() {
    const auto data = m_document.data();
    if (!data)
        return;
    m_arranging.start(
        [data, filter = m_filter, selectedOnly = m_selectedOnly, selection = m_document.selection(),
         column = m_sortColumn, order = m_sortOrder] {
            const Table& table = data->table();
            const RowMask matches = rowsMatching(table, filter);
            std::vector<std::uint32_t> rows;
            for (std::uint32_t row = 0; row < matches.size(); ++row)
                if (matches[row] && !data->source->isDeleted(row) &&
                    (!selectedOnly || (selection && (*selection)[row])))
                    rows.push_back(row);
            if (column >= 0 && column < std::ssize(table.columns))
                sortRows(rows, table.columns[column], order);
            return std::make_shared<std::vector<std::uint32_t>>(std::move(rows));
        },
        [this, data](const std::shared_ptr<std::vector<std::uint32_t>>& rows) {
            beginResetModel();
            m_data = data;
            m_rows = std::move(*rows);
            m_unused = data->rowsWhere([](std::size_t) { return true; });
            m_unused.flip();
            endResetModel();
        });
}

std::size_t RowsModel::unusedCount() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(m_rows, [this](std::uint32_t row) { return m_unused[row]; }));
}

QString RowsModel::reasonFor(std::uint32_t row) const {
    for (const auto* lists : {&m_data->skips, &m_data->omissions})
        for (const SkippedRows& each : *lists)
            if (std::ranges::count(each.rows, row) > 0)
                return QString("Not used: among %1 %2.").arg(counted(each.rows.size(), "row"), each.reason);
    return {};
}

QVariant RowsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const std::uint32_t row = m_rows[index.row()];
    if (role == Qt::DisplayRole)
        return toQString(m_data->table().columns[index.column()].at(row));
    if (role == UnusedRole)
        return m_unused[row];
    if (role == Qt::ToolTipRole && m_unused[row])
        return reasonFor(row);
    if (role == SelectedRole)
        return m_data == m_document.data() && m_document.selection() && (*m_document.selection())[row];
    return {};
}

QVariant RowsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || section < 0 ||
        section >= (orientation == Qt::Horizontal ? columnCount() : rowCount()))
        return {};
    return orientation == Qt::Horizontal ? m_data->table().columns[section].name()
                                         : QString::number(m_data->table().places[m_rows[section]]);
}

} // namespace sympatry
