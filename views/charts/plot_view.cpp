#include "views/charts/plot_view.h"

#include "model/run/plot_parts.h"
#include "views/charts/chart_builder.h"
#include "views/charts/plot_figure.h"
#include "views/charts/plot_layout.h"
#include "views/style/projector.h"

#include <QChart>
#include <QKeyEvent>
#include <QLabel>
#include <QMouseEvent>
#include <QRubberBand>
#include <QTextDocumentFragment>
#include <QToolTip>
#include <QValueAxis>

namespace sympatry {

PlotView::PlotView(QWidget* parent)
    : QGraphicsView(parent), m_chart(new QChart), m_band(new QRubberBand(QRubberBand::Rectangle, viewport())),
      m_reading(new QLabel(this)) {
    m_reading->setObjectName("reading");
    m_reading->setTextFormat(Qt::RichText);
    m_reading->setFrameShape(QFrame::Box);
    m_reading->setMargin(3);
    m_reading->setAutoFillBackground(true);
    m_reading->hide();
    setScene(new QGraphicsScene(this));
    scene()->addItem(m_chart);
    setRenderHint(QPainter::Antialiasing);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    showToAudience(this);
}

void PlotView::setPlot(Plot plot) {
    if (plot.title != m_plot.title) {
        m_zoom.reset();
        m_cursor.reset();
    }
    m_plot = withReadableUnits(std::move(plot));
    setAccessibleName(m_plot.title);
    rebuild();
}

Figure PlotView::figure() const {
    return plotFigure(m_plot, m_zoom);
}

void PlotView::rebuild() {
    m_chart->setVisible(!m_plot.layers.empty());
    Theme theme = Theme::of(palette(), font());
    // Smaller text is better than a legend or a title that is cut short.
    theme.font.setPixelSize(
        std::min(theme.font.pixelSize(), std::max(std::min(height() / 15, width() / 30), 9)));
    if (!m_plot.layers.empty())
        fillChart(*m_chart, m_plot, theme, m_zoom);
    if (m_cursor || m_reading->isVisible())
        readAt(m_cursor);
}

QRectF PlotView::plotArea() const {
    return m_chart->plotArea();
}

double PlotView::xAt(double position) const {
    const QRectF area = m_chart->plotArea();
    const auto* axis = static_cast<QValueAxis*>(m_chart->axes(Qt::Horizontal).front());
    return std::lerp(axis->min(), axis->max(), std::clamp((position - area.left()) / area.width(), 0.0, 1.0));
}

double PlotView::positionOf(double x) const {
    const auto* axis = static_cast<QValueAxis*>(m_chart->axes(Qt::Horizontal).front());
    return m_chart->plotArea().left() +
           m_chart->plotArea().width() * (x - axis->min()) / (axis->max() - axis->min());
}

void PlotView::readAt(std::optional<double> x) {
    m_cursor = m_plot.readout ? x : std::nullopt;
    m_reading->setText(m_cursor ? m_plot.readout(*m_cursor) : QString());
    m_reading->setVisible(m_cursor.has_value());
    setAccessibleDescription(QTextDocumentFragment::fromHtml(m_reading->text()).toPlainText());
    if (m_cursor) {
        const QRect area = m_chart->plotArea().toRect();
        const int line = qRound(positionOf(*m_cursor));
        m_reading->adjustSize();
        m_reading->move(line < area.center().x() ? line + 6 : line - 6 - m_reading->width(), area.top());
    }
    viewport()->update();
    emit hovered(m_cursor);
}

void PlotView::keyPressEvent(QKeyEvent* event) {
    const std::vector<double> stops = readingStops(m_plot, m_zoom);
    const std::ptrdiff_t last = std::ssize(stops) - 1;
    const std::ptrdiff_t at =
        m_cursor && last >= 0 ? static_cast<std::ptrdiff_t>(nearestIndex(stops, *m_cursor)) : -1;
    const std::map<int, std::ptrdiff_t> moves{{Qt::Key_Left, at - 1},    {Qt::Key_Right, at + 1},
                                              {Qt::Key_PageUp, at - 10}, {Qt::Key_PageDown, at + 10},
                                              {Qt::Key_Home, 0},         {Qt::Key_End, last}};
    if (moves.contains(event->key()) && last >= 0)
        readAt(stops[static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(moves.at(event->key()), 0, last))]);
    else if (event->key() == Qt::Key_Escape && m_cursor)
        readAt(std::nullopt);
    else
        event->ignore();
}

void PlotView::focusOutEvent(QFocusEvent* event) {
    QGraphicsView::focusOutEvent(event);
    if (m_cursor)
        readAt(std::nullopt);
}

void PlotView::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    if (!m_cursor)
        return;
    painter->setPen(QPen(palette().color(QPalette::Text), 1, Qt::DotLine));
    const double line = positionOf(*m_cursor);
    painter->drawLine(QLineF(line, m_chart->plotArea().top(), line, m_chart->plotArea().bottom()));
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
    if (m_dragSelects) {
        emit rangeSelected({low, high});
    } else if (high - low > 1e-4 * std::max(std::abs(low), std::abs(high))) {
        m_zoom = Range{low, high};
        rebuild();
    }
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    m_zoom.reset();
    rebuild();
}

} // namespace sympatry
