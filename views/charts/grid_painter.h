#pragma once

#include "model/analysis/grid_analysis.h"
#include "views/export/figure.h"
#include "views/style/caption.h"
#include "views/style/colours.h"

namespace sympatry {

/// Lays out and draws a small envelope plot for each pair of classes.
class GridPainter {
public:
    /// On paper, names too wide for their column stand upright instead of being cut short.
    enum class Names { Shortened, Whole };

    GridPainter(std::shared_ptr<const GridResult> result, const QRectF& area, Theme theme,
                Names names = Names::Shortened);

    QRectF rectOf(std::size_t pair) const;
    std::optional<std::size_t> pairAt(QPointF position) const;
    void paint(QPainter& painter) const;

private:
    void paintPair(QPainter& painter, const GridResult::Pair& pair, const QRectF& rect) const;

    std::shared_ptr<const GridResult> m_result;
    Theme m_theme;
    QRectF m_area;
    Caption m_note;
    QRectF m_cells;
    bool m_isUpright = false;
};

Figure gridFigure(const std::shared_ptr<const GridResult>& result);

} // namespace sympatry
