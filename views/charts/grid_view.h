#pragma once

#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "views/charts/grid_painter.h"

#include <QWidget>

namespace sympatry {

/// The envelopes of all pairs. A click or an arrow key chooses one.
class GridView : public QWidget {
    Q_OBJECT

public:
    GridView();

    void showGrid(std::shared_ptr<const GridResult> result, const Focus& focus);
    /// For a view that has a result.
    GridPainter grid() const { return {m_plots, rect(), Theme::of(palette(), font())}; }
    QSize minimumSizeHint() const override { return {240, 140}; }

signals:
    void focusChosen(const Focus& focus);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::shared_ptr<const GridResult> m_result;
    std::shared_ptr<const PlotGrid> m_plots;
    std::optional<std::size_t> m_current;
};

} // namespace sympatry
