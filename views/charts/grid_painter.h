#pragma once

#include "model/run/pictures.h"
#include "views/style/caption.h"
#include "views/style/colours.h"
#include "views/style/figure.h"

namespace sympatry {

/// Lays out and draws a small envelope plot for each pair of classes.
class GridPainter {
public:
    /// On paper, names too wide for their column stand upright instead of being cut short.
    enum class Names { Shortened, Whole };

    GridPainter(std::shared_ptr<const PlotGrid> grid, const QRectF& area, Theme theme,
                Names names = Names::Shortened);

    QRectF rectOf(std::size_t pair) const;
    std::optional<std::size_t> pairAt(QPointF position) const;
    void paint(QPainter& painter) const;

private:
    void paintPair(QPainter& painter, const Plot& plot, const QRectF& rect) const;

    std::shared_ptr<const PlotGrid> m_grid;
    Theme m_theme;
    QRectF m_area;
    Caption m_note;
    QRectF m_cells;
    bool m_isUpright = false;
};

Figure gridFigure(PlotGrid plots);

} // namespace sympatry
