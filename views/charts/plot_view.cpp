#include "views/charts/plot_view.h"

#include "model/run/plot_parts.h"
#include "views/charts/chart_builder.h"
#include "views/charts/plot_figure.h"

#include <QChart>
#include <QMouseEvent>
#include <QRubberBand>
#include <QToolTip>
#include <QValueAxis>

namespace sympatry {

PlotView::PlotView(QWidget* parent)
    : QGraphicsView(parent), m_chart(new QChart),
      m_band(new QRubberBand(QRubberBand::Rectangle, viewport())) {
    setScene(new QGraphicsScene(this));
    scene()->addItem(m_chart);
    setRenderHint(QPainter::Antialiasing);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setMouseTracking(true);
    setFocusPolicy(Qt::NoFocus);
}

void PlotView::setPlot(Plot plot) {
    if (plot.title != m_plot.title)
        m_zoom.reset();
    m_plot = withReadableUnits(std::move(plot));
    setAccessibleName(m_plot.title);
    rebuild();
}

Figure PlotView::figure() const {
    return plotFigure(m_plot, m_zoom);
}

void PlotView::rebuild() {
    m_chart->setVisible(!m_plot.layers.empty());
    if (!m_plot.layers.empty())
        fillChart(*m_chart, m_plot, Theme::of(palette(), font()), m_zoom);
}

double PlotView::xAt(double position) const {
    const QRectF area = m_chart->plotArea();
    const auto* axis = static_cast<QValueAxis*>(m_chart->axes(Qt::Horizontal).front());
    return std::lerp(axis->min(), axis->max(), std::clamp((position - area.left()) / area.width(), 0.0, 1.0));
}

void PlotView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    setSceneRect(viewport()->rect());
    m_chart->setGeometry(sceneRect());
    rebuild();
}

void PlotView::changeEvent(QEvent* event) {
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        rebuild();
}

void PlotView::leaveEvent(QEvent* /*event*/) {
    emit hovered(std::nullopt);
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && m_chart->plotArea().contains(event->position()))
        m_dragStart = event->pos().x();
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    const QRect area = m_chart->plotArea().toRect();
    if (m_dragStart) {
        m_band->setGeometry(QRect::span({*m_dragStart, area.top()}, {event->pos().x(), area.bottom()}) &
                            area);
        m_band->show();
    }
    const bool reads = m_plot.readout && area.contains(event->pos()) && !m_dragStart;
    const std::optional<double> x = reads ? std::optional(xAt(event->position().x())) : std::nullopt;
    QToolTip::showText(event->globalPosition().toPoint(), x ? m_plot.readout(*x) : QString(), this);
    emit hovered(x);
}

void PlotView::mouseReleaseEvent(QMouseEvent* event) {
    m_band->hide();
    const std::optional<int> start = std::exchange(m_dragStart, std::nullopt);
    if (!start || std::abs(event->pos().x() - *start) < 8 || m_plot.layers.empty())
        return;
    const auto [low, high] = std::minmax({xAt(*start), xAt(event->position().x())});
    if (high - low > 1e-4 * std::max(std::abs(low), std::abs(high))) {
        m_zoom = Range{low, high};
        rebuild();
    }
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    m_zoom.reset();
    rebuild();
}

} // namespace sympatry
