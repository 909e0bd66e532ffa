#pragma once

#include "model/run/plot.h"
#include "views/style/figure.h"

#include <QGraphicsView>

class QChart;
class QLabel;
class QRubberBand;

namespace sympatry {

/// A plot on screen. Hovering or the arrow keys read its values, dragging zooms to a range, and a double
/// click zooms out.
class PlotView : public QGraphicsView {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);

    const Plot& plot() const { return m_plot; }
    /// Keeps the zoom while the title stays the same.
    void setPlot(Plot plot);
    const std::optional<Range>& zoom() const { return m_zoom; }
    Figure figure() const;
    /// A drag then selects its range, instead of zooming to it.
    void makeDragSelect() { m_dragSelects = true; }

    QSize sizeHint() const override { return {400, 230}; }
    QSize minimumSizeHint() const override { return {220, 165}; }

signals:
    void hovered(std::optional<double> x);
    void rangeSelected(sympatry::Range range);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

    // For a plot that has layers.
    double xAt(double position) const;
    double positionOf(double x) const;
    QRectF plotArea() const;

private:
    void rebuild();
    void readAt(std::optional<double> x);

    QChart* m_chart;
    QRubberBand* m_band;
    QLabel* m_reading;
    /// Where the keyboard reads.
    std::optional<double> m_cursor;
    Plot m_plot;
    std::optional<Range> m_zoom;
    std::optional<int> m_dragStart;
    bool m_dragSelects = false;
};

} // namespace sympatry
