#pragma once

#include "model/analyses/neighbours/matrix_analysis.h"

#include <QAbstractTableModel>

namespace sympatry {

/// The χ² tests of a neighbour table: a column for each overall test, then one for each class.
class TestsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Rows { Statistic, ChiSquareP, MonteCarloP, RowCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// Null blanks the cells but keeps the columns.
    void setResult(std::shared_ptr<const MatrixResult> result);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : RowCount; }
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString meaning(int column) const;

    QStringList m_titles;
    std::shared_ptr<const MatrixResult> m_result;
};

} // namespace sympatry
