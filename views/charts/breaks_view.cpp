#include "views/charts/breaks_view.h"

#include "engine/round_step.h"
#include "model/format.h"

#include <QMouseEvent>

namespace sympatry {

void BreaksView::setBreaks(std::vector<double> breaks) {
    std::ranges::sort(breaks);
    breaks.erase(std::unique(breaks.begin(), breaks.end()), breaks.end());
    m_breaks = std::move(breaks);
    m_dragged.reset();
    viewport()->update();
}

std::optional<std::size_t> BreaksView::breakAt(double position) const {
    if (plot().layers.empty() || m_breaks.empty())
        return std::nullopt;
    const auto gapTo = [&](double value) { return std::abs(positionOf(value) - position); };
    const auto nearest = std::ranges::min_element(m_breaks, {}, gapTo);
    return gapTo(*nearest) < 7 ? std::optional<std::size_t>(nearest - m_breaks.begin()) : std::nullopt;
}

// No finer than the hand can aim.
double BreaksView::roundValueAt(double position) const {
    const double step = roundStep((xAt(plotArea().right()) - xAt(plotArea().left())) / 200);
    return rounded(step * std::round(xAt(position) / step), 10);
}

void BreaksView::mousePressEvent(QMouseEvent* event) {
    m_dragged = breakAt(event->position().x());
    if (m_dragged || plot().layers.empty() || !plotArea().contains(event->position()))
        return;
    m_dragged = m_breaks.size();
    m_breaks.push_back(roundValueAt(event->position().x()));
    viewport()->update();
}

void BreaksView::mouseMoveEvent(QMouseEvent* event) {
    viewport()->setCursor(m_dragged || breakAt(event->position().x()) ? Qt::SplitHCursor : Qt::ArrowCursor);
    if (m_dragged) {
        m_breaks[*m_dragged] = roundValueAt(event->position().x());
        viewport()->update();
    }
}

void BreaksView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (m_dragged) {
        setBreaks(m_breaks);
        emit edited();
    }
}

void BreaksView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto found = breakAt(event->position().x()); found && m_breaks.size() > 1) {
        m_breaks.erase(m_breaks.begin() + static_cast<std::ptrdiff_t>(*found));
        setBreaks(m_breaks);
        emit edited();
    }
}

void BreaksView::drawForeground(QPainter* painter, const QRectF& rect) {
    PlotView::drawForeground(painter, rect);
    if (plot().layers.empty())
        return;
    painter->setPen(QPen(palette().color(QPalette::Text), 2));
    painter->setBrush(palette().color(QPalette::Text));
    for (const double value : m_breaks) {
        const QPointF top(std::clamp(positionOf(value), plotArea().left(), plotArea().right()),
                          plotArea().top() + 4);
        painter->drawLine(top, QPointF(top.x(), plotArea().bottom()));
        painter->drawEllipse(top, 3.5, 3.5);
    }
}

} // namespace sympatry
