#pragma once

#include "model/items/result_table_model.h"
#include "views/export/exportable.h"

#include <QWidget>

class QBoxLayout;
class QTableView;

namespace sympatry {

/// A table to read, with buttons that copy and save all its digits.
class TablePane : public QWidget {
    Q_OBJECT

public:
    /// The name stands in the save dialog.
    explicit TablePane(const QString& name);

    const ResultTable& table() const { return m_model->table(); }
    Exportable exportable(const QString& name) const;
    void setTable(ResultTable table);
    /// Makes it just tall enough for its rows, up to this many.
    void fitRows(int most) { m_mostRows = most; }
    /// To the left of the buttons.
    void addToFooter(QWidget* widget);

signals:
    void rowChosen(int row);

private:
    ResultTableModel* m_model;
    QTableView* m_view;
    QBoxLayout* m_footer;
    int m_mostRows = 0;
};

} // namespace sympatry
