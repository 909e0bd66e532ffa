#pragma once

#include "model/analyses/neighbours/matrix_model.h"
#include "views/matrix/cell_painter.h"

#include <QTableView>

namespace sympatry {

/// A neighbour table as a heat map. Cells grow to fill the view.
class MatrixView : public QTableView {
    Q_OBJECT

public:
    MatrixView(MatrixModel& model, CellStyle style, QWidget* parent = nullptr);

    void showFocus(const Focus& focus);
    /// Only these classes, in this order.
    void showClasses(const std::vector<Label>& classes);
    /// Empty for all, in their own order.
    const std::vector<Label>& shownClasses() const { return m_shown; }
    /// Whether the cells shrink until all are in view, losing their numbers if they must.
    void setShowsWhole(bool whole);

    QSize sizeHint() const override { return {300, 170}; }

signals:
    void focusChosen(const Focus& focus);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fitCells();

    MatrixModel& m_model;
    CellStyle m_style;
    bool m_following = false;
    bool m_showsWhole = true;
    std::vector<Label> m_shown;
};

/// The key to a matrix's colours.
class HeatScale : public QWidget {
public:
    explicit HeatScale(const MatrixModel& model);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const MatrixModel& m_model;
};

} // namespace sympatry
