#include "views/charts/grid_painter.h"

#include "model/format.h"
#include "model/messages.h"
#include "views/charts/plot_layout.h"
#include "views/charts/plot_look.h"
#include "views/charts/plot_painter.h"
#include "views/style/corner.h"

#include <QPainter>

namespace sympatry {

GridPainter::GridPainter(std::shared_ptr<const PlotGrid> grid, const QRectF& area, Theme theme, Names names)
    : m_grid(std::move(grid)), m_theme(std::move(theme)), m_area(area),
      m_note(m_grid->note, m_theme, area.width() - 2) {
    const QFontMetricsF metrics(m_theme.font);
    double widest = 0;
    for (const QString& name : m_grid->names)
        widest = std::max(widest, Caption(name, m_theme).width() + 1);
    widest = std::min(widest, area.width() / (names == Names::Whole ? 2.2 : 5));
    m_isUpright = names == Names::Whole &&
                  widest > (area.width() - widest - 9) / static_cast<double>(m_grid->names.size()) - 3;
    m_cells =
        area.adjusted(widest + 6, (m_isUpright ? widest : metrics.height()) + 2, -1, -m_note.height() - 2);
}

QRectF GridPainter::rectOf(std::size_t pair) const {
    const qsizetype classes = m_grid->names.size();
    const auto [row, column] = std::div(static_cast<int>(pair), static_cast<int>(classes));
    const QSizeF size = m_cells.size() / static_cast<double>(classes);
    return QRectF(m_cells.topLeft() + QPointF(column * size.width(), row * size.height()), size)
        .adjusted(1.5, 1.5, -1.5, -1.5);
}

std::optional<std::size_t> GridPainter::pairAt(QPointF position) const {
    for (std::size_t pair = 0; pair < m_grid->plots.size(); ++pair)
        if (rectOf(pair).contains(position))
            return pair;
    return std::nullopt;
}

void GridPainter::paint(QPainter& painter) const {
    const QFontMetricsF metrics(m_theme.font);
    const auto caption = [&](const QString& name, double room) {
        return Caption(metrics.elidedText(name, Qt::ElideRight, room + 2), m_theme);
    };
    const double margin = m_cells.left() - m_area.left() - 4;
    painter.setRenderHint(QPainter::Antialiasing);
    const QStringList& names = m_grid->names;
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QRectF cell = rectOf(static_cast<std::size_t>(i * (names.size() + 1)));
        const Caption row = caption(names[i], margin);
        row.paint(painter, {m_cells.left() - row.width() - 3, cell.center().y() - row.height() / 2});
        const Caption column = caption(names[i], cell.width());
        if (m_isUpright)
            row.paintUpright(painter, {cell.center().x() - row.height() / 2, m_cells.top() - 2});
        else
            column.paint(painter, {cell.center().x() - column.width() / 2, m_area.top()});
    }
    m_note.paint(painter, {m_area.right() - m_note.width() - 1, m_cells.bottom() + 1});
    painter.setFont(m_theme.font);
    for (std::size_t pair = 0; pair < m_grid->plots.size(); ++pair) {
        paintPair(painter, m_grid->plots[pair], rectOf(pair));
        if (!m_grid->corners.empty())
            paintCorner(painter, rectOf(pair), m_grid->corners[pair], m_theme.ink);
    }
}

void GridPainter::paintPair(QPainter& painter, const Plot& plot, const QRectF& rect) const {
    painter.setPen(QPen(m_theme.shade(0.3), 0.8));
    painter.setBrush(m_theme.paper);
    painter.drawRect(rect);
    if (plot.layers.empty()) {
        painter.setPen(m_theme.shade(0.55));
        painter.drawText(rect, Qt::AlignCenter, undefinedText);
        return;
    }
    const auto [across, up] = rangesOf(plot);
    const double margin = (up.high - up.low) / 20;
    PlotPainter{rect, across, {up.low - margin, up.high + margin}}.paint(
        painter, plot, m_theme, std::clamp(rect.width() / 130, 0.35, 0.65));
}

Figure gridFigure(PlotGrid plots) {
    const auto result = std::make_shared<const PlotGrid>(std::move(plots));
    const auto layOut = [result](const Canvas& canvas) {
        const Caption title(canvas.edits.title.value_or(result->title), canvas.theme, canvas.width - 8,
                            Caption::Weight::Bold);
        const QRectF area(2, title.height() + 6, canvas.width - 4,
                          canvas.height.value_or(0.62 * canvas.width + 120) - title.height() - 8);
        const GridPainter grid(result, area, canvas.theme, GridPainter::Names::Whole);
        return Drawing{{canvas.width, area.bottom() + 2}, [=, width = canvas.width](QPainter& painter) {
                           title.paint(painter, {(width - title.width()) / 2, 3});
                           grid.paint(painter);
                       }};
    };
    Figure figure{result->title, layOut, result->names, coloursOf({}), {result->title}, false, result->table};
    figure.describe = [result](const FigureStyle&) {
        return result->title + ". " + result->note +
               ". Solid lines are observed, and thickened where they leave the envelope.";
    };
    return figure;
}

} // namespace sympatry
