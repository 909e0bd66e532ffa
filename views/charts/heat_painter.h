#pragma once

#include "model/run/pictures.h"
#include "views/style/caption.h"
#include "views/style/figure.h"

namespace sympatry {

/// Lays out and draws a heat table, with its names, scale and note.
class HeatPainter {
public:
    /// Rows share the height, within what their names need and what looks well.
    HeatPainter(std::shared_ptr<const HeatTable> table, const QSizeF& room, Theme theme);

    /// It may exceed the room's.
    double height() const { return m_cells.bottom() + 3; }
    QRectF rectOf(HeatTable::Place place) const;
    std::optional<HeatTable::Place> placeAt(QPointF position) const;
    void paint(QPainter& painter) const;

private:
    void paintColumnNames(QPainter& painter) const;
    void paintCells(QPainter& painter) const;

    std::shared_ptr<const HeatTable> m_table;
    Theme m_theme;
    /// Smaller, where the rows are many.
    Theme m_rowTheme;
    Caption m_note;
    QRectF m_cells;
    QSizeF m_cell;
    double m_keyHeight = 0;
    bool m_isUpright = false;
};

Figure heatFigure(HeatTable table);

} // namespace sympatry
