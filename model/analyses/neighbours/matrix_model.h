#pragma once

#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/analyses/neighbours/measures.h"

#include <QAbstractTableModel>

namespace sympatry {

/// One measure of a neighbour table: a row for each class, a column for each class of neighbour.
class MatrixModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    const std::shared_ptr<const MatrixResult>& result() const { return m_result; }
    /// Null blanks the cells but keeps the classes, so that a rerun does not move the view.
    void setResult(std::shared_ptr<const MatrixResult> result);
    void setClasses(const QStringList& names);
    const QStringList& classes() const { return m_classes; }

    const Measure& shownMeasure() const { return *m_measure; }
    void setMeasure(const Measure& measure);
    void setMarked(std::span<const Cell> cells);

    /// What the colours at heat −1, 0 and 1 stand for.
    QStringList scaleLabels() const;
    /// Empty unless its findings are graded.
    QString cornerKey() const;
    /// As shown, with every digit.
    ResultTable table() const;
    HeatCell cellAt(int row, int column) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return rowCount(parent); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void cellsChanged();
    std::optional<double> heat(const CellSummary& cell) const;
    QString toolTip(const QModelIndex& index) const;

    QStringList m_classes;
    std::shared_ptr<const MatrixResult> m_result;
    const Measure* m_measure = &measure("clq");
    std::vector<bool> m_marked;
};

/// Of models that have results, for the same classes. With `order`, only those classes.
HeatMatrices heatMatricesOf(std::span<const MatrixModel* const> models, CellStyle style,
                            std::vector<Label> order = {});

} // namespace sympatry
