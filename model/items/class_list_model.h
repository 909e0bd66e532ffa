#pragma once

#include "model/document/document.h"

#include <QAbstractTableModel>

namespace sympatry {

/// The classes of the data, each with a tick that switches it on.
class ClassListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Columns { Name, Count, ColumnCount };

    explicit ClassListModel(Document& document, QObject* parent = nullptr);

    void setAll(bool on);
    /// In place of the data's own, where a window leaves points out.
    void setSizes(std::vector<std::size_t> sizes);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    void refresh();
    void keep(const QString& text, const QStringList& names);

    Document& m_document;
    std::shared_ptr<const DataSet> m_data;
    std::vector<std::size_t> m_sizes;
};

} // namespace sympatry
