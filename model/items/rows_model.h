#pragma once

#include "model/background.h"
#include "model/document/document.h"

#include <QAbstractTableModel>

namespace sympatry {

/// The rows of the open data, sorted and filtered off the GUI thread. Those selected on the map are marked.
class RowsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Roles { SelectedRole = Qt::UserRole, UnusedRole };

    explicit RowsModel(const Document& document, QObject* parent = nullptr);

    /// Text that some cell must contain, or a condition on a column.
    void setFilter(const QString& text, bool selectedOnly);
    void sort(int column, Qt::SortOrder order) override;
    bool isBusy() const { return m_arranging.isRunning(); }
    /// The table rows that are shown, in order.
    const std::vector<std::uint32_t>& rows() const { return m_rows; }

    /// Those among them that give no point.
    std::size_t unusedCount() const;

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() || !m_data ? 0 : static_cast<int>(m_data->table().columns.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void failed(const QString& message);

private:
    void arrange();
    QString reasonFor(std::uint32_t row) const;

    const Document& m_document;
    std::shared_ptr<const DataSet> m_data;
    std::vector<std::uint32_t> m_rows;
    RowMask m_unused;
    QString m_filter;
    bool m_selectedOnly = false;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    BackgroundTask m_arranging;
};

} // namespace sympatry
