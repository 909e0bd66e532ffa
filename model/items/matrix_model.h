#pragma once

#include "model/analysis/table_analysis.h"
#include "model/report/measures.h"

#include <QAbstractTableModel>

namespace sympatry {

/// One measure of a neighbour table: a row for each class, a column for each class of neighbour.
class MatrixModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Roles {
        /// From −1 (far fewer than the null expects) through 0 to 1 (far more); none where undefined.
        HeatRole = Qt::UserRole,
        /// Whether the cell's own Monte Carlo p is within alpha.
        SignificantRole,
        /// "*", "**" for family-wise significance, and "†" for a doubtful normal approximation.
        FootnotesRole,
        MarkedRole,
    };

    using QAbstractTableModel::QAbstractTableModel;

    const std::shared_ptr<const TableResult>& result() const { return m_result; }
    /// Null blanks the cells but keeps the classes, so that a rerun does not move the view.
    void setResult(std::shared_ptr<const TableResult> result);
    void setClasses(const QStringList& names);
    const QStringList& classes() const { return m_classes; }

    const Measure& shownMeasure() const { return *m_measure; }
    void setMeasure(const Measure& measure);
    void setMarked(std::span<const Cell> cells);

    /// What the colours at heat −1, 0 and 1 stand for.
    QStringList scaleLabels() const;
    /// As shown, with every digit.
    TextTable table() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return rowCount(parent); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void cellsChanged();
    QVariant heat(const CellSummary& cell) const;
    QString toolTip(const QModelIndex& index) const;

    QStringList m_classes;
    std::shared_ptr<const TableResult> m_result;
    const Measure* m_measure = &measure("clq");
    std::vector<bool> m_marked;
};

} // namespace sympatry
