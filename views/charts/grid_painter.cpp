#include "views/charts/grid_painter.h"

#include "model/messages.h"
#include "model/report/format.h"
#include "views/charts/plot_look.h"
#include "views/charts/result_plots.h"

#include <QPainter>

namespace sympatry {

GridPainter::GridPainter(std::shared_ptr<const GridResult> result, const QRectF& area, Theme theme)
    : m_result(std::move(result)), m_theme(std::move(theme)), m_area(area) {
    const QFontMetricsF metrics(m_theme.font);
    double widest = 0;
    for (const QString& name : m_result->classNames)
        widest = std::max(widest, metrics.horizontalAdvance(name));
    m_cells = area.adjusted(std::min(widest, area.width() / 5) + 8, metrics.height() + 2, -1,
                            -metrics.height() - 2);
}

QRectF GridPainter::rectOf(std::size_t pair) const {
    const qsizetype classes = m_result->classNames.size();
    const auto [row, column] = std::div(static_cast<int>(pair), static_cast<int>(classes));
    const QSizeF size = m_cells.size() / static_cast<double>(classes);
    return QRectF(m_cells.topLeft() + QPointF(column * size.width(), row * size.height()), size)
        .adjusted(1.5, 1.5, -1.5, -1.5);
}

std::optional<std::size_t> GridPainter::pairAt(QPointF position) const {
    for (std::size_t pair = 0; pair < m_result->pairs.size(); ++pair)
        if (rectOf(pair).contains(position))
            return pair;
    return std::nullopt;
}

void GridPainter::paint(QPainter& painter) const {
    const QFontMetricsF metrics(m_theme.font);
    const auto write = [&](const QRectF& rect, Qt::Alignment alignment, const QString& text) {
        painter.drawText(rect, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextSingleLine,
                         metrics.elidedText(text, Qt::ElideMiddle, rect.width() + 1));
    };
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(m_theme.font);
    painter.setPen(m_theme.ink);
    const QStringList& names = m_result->classNames;
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QRectF cell = rectOf(static_cast<std::size_t>(i * (names.size() + 1)));
        write({cell.left(), m_area.top(), cell.width(), metrics.height()}, Qt::AlignHCenter, names[i]);
        write({m_area.left(), cell.top(), m_cells.left() - m_area.left() - 4, cell.height()}, Qt::AlignRight,
              names[i]);
    }
    const auto shown =
        std::ranges::find_if(m_result->pairs, [](const auto& pair) { return pair.curve != nullptr; });
    if (shown != m_result->pairs.end()) {
        const CurveResult& curve = *shown->curve;
        write({m_area.left(), m_cells.bottom() + 1, m_area.width() - 2, metrics.height()}, Qt::AlignRight,
              QString("%1 from row to column, r up to %2; %3 global envelopes, each on its own scale")
                  .arg(toQString(infoOf(curve.request.function).id),
                       withUnit(significant(curve.request.distances.back()), curve.study->data->frame.unit),
                       percent(1 - curve.settings.alpha)));
    }
    for (std::size_t pair = 0; pair < m_result->pairs.size(); ++pair)
        paintPair(painter, m_result->pairs[pair], rectOf(pair));
}

void GridPainter::paintPair(QPainter& painter, const GridResult::Pair& pair, const QRectF& rect) const {
    painter.setPen(QPen(m_theme.shade(0.3), 0.8));
    painter.setBrush(m_theme.paper);
    painter.drawRect(rect);
    if (!pair.curve) {
        painter.setPen(m_theme.shade(0.55));
        painter.drawText(rect, Qt::AlignCenter, undefinedText);
        return;
    }
    Plot plot = envelopePlot(pair.curve);
    std::erase_if(plot.layers, [](const Plot::Layer& layer) { return layer.role == Plot::Role::Pointwise; });
    Extent xs;
    Extent ys;
    for (const Plot::Layer& layer : plot.layers)
        include(layer, xs, ys);
    const Range across = xs.padded(0.02);
    const Range up = ys.padded(0.1);
    const auto at = [&](double x, double y) {
        return QPointF(rect.left() + rect.width() * (x - across.low) / (across.high - across.low),
                       rect.bottom() - rect.height() * (y - up.low) / (up.high - up.low));
    };
    for (const Plot::Layer& layer : plot.layers) {
        QPen pen = penFor(layer.role, m_theme);
        pen.setWidthF(0.65 * pen.widthF());
        painter.setPen(layer.floor.empty() ? pen : Qt::NoPen);
        painter.setBrush(fillFor(layer, m_theme));
        for (const auto& [first, end] : runsOf(layer)) {
            QPolygonF line;
            for (std::size_t i = first; i < end; ++i)
                line << at(layer.x[i], *layer.y[i]);
            if (layer.floor.empty()) {
                painter.drawPolyline(line << line.last() + QPointF(0.01, 0));
                continue;
            }
            for (std::size_t i = end; i-- > first;)
                line << at(layer.x[i], *layer.floor[i]);
            painter.drawPolygon(line);
        }
    }
}

Figure gridFigure(const std::shared_ptr<const GridResult>& result) {
    const QRectF page(0, 0, Figure::pageWidth, 520);
    return {result->title(), page.size(),
            [grid = GridPainter(result, page.adjusted(4, 4, -4, -4), Theme::forPrint())](QPainter& painter) {
                grid.paint(painter);
            }};
}

} // namespace sympatry
