#pragma once

#include "views/charts/plot_view.h"

namespace sympatry {

/// A histogram with lines that can be dragged. A click elsewhere adds one, and a double click on one takes it
/// away.
class BreaksView : public PlotView {
    Q_OBJECT

public:
    const std::vector<double>& breaks() const { return m_breaks; }
    void setBreaks(std::vector<double> breaks);

signals:
    void edited();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    std::optional<std::size_t> breakAt(double position) const;
    double roundValueAt(double position) const;

    std::vector<double> m_breaks;
    std::optional<std::size_t> m_dragged;
};

} // namespace sympatry
