#pragma once

#include "model/document/document.h"

#include <QAbstractTableModel>

namespace sympatry {

/// The document's restriction sets. Names can be edited.
class RestrictionListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Columns { Name, Count, ColumnCount };

    explicit RestrictionListModel(Document& document, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    struct Row {
        QString name;
        std::size_t points;
    };

    void refresh();

    Document& m_document;
    std::vector<Row> m_rows;
};

} // namespace sympatry
