#pragma once

#include "views/charts/heat_painter.h"

#include <QAbstractScrollArea>

namespace sympatry {

/// A heat table on screen. A click or an arrow key chooses a cell.
class HeatView : public QAbstractScrollArea {
    Q_OBJECT

public:
    HeatView();

    void setTable(std::optional<HeatTable> table);
    /// May be null.
    const std::shared_ptr<const HeatTable>& table() const { return m_table; }
    /// In the viewport, for a view that has a table.
    QRectF rectOf(HeatTable::Place place) const;

signals:
    void chosen(std::size_t row, std::size_t column);

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void layOut();
    std::optional<HeatTable::Place> placeAt(QPointF position) const;

    std::shared_ptr<const HeatTable> m_table;
    std::optional<HeatPainter> m_painter;
};

} // namespace sympatry
