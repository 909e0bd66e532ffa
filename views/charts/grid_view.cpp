#include "views/charts/grid_view.h"

#include "views/style/projector.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

namespace sympatry {

GridView::GridView() {
    setAccessibleName("Envelopes of all pairs");
    setFocusPolicy(Qt::StrongFocus);
    showToAudience(this);
}

void GridView::showGrid(std::shared_ptr<const GridResult> result, const Focus& focus) {
    if (result && result != m_result)
        m_plots = std::make_shared<const PlotGrid>(result->grid());
    m_result = std::move(result);
    m_current = m_result ? m_result->indexOf(focus) : std::nullopt;
    update();
}

bool GridView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !m_result)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString tip;
    if (const auto index = grid().pairAt(help->pos())) {
        const GridResult::Pair& pair = m_result->pairs[*index];
        tip = QString("<p><b>%1</b><br>%2</p>")
                  .arg(pair.focus.text().toHtmlEscaped(),
                       (pair.curve ? pair.curve->verdict().text() : pair.problem).toHtmlEscaped());
    }
    QToolTip::showText(help->globalPos(), tip, this);
    return true;
}

void GridView::paintEvent(QPaintEvent* /*event*/) {
    if (!m_result)
        return;
    QPainter painter(this);
    const GridPainter cells = grid();
    cells.paint(painter);
    painter.setPen(QPen(palette().color(QPalette::Text), 2.5));
    painter.setBrush(Qt::NoBrush);
    if (m_current)
        painter.drawRect(cells.rectOf(*m_current));
}

void GridView::mousePressEvent(QMouseEvent* event) {
    if (const auto index = m_result ? grid().pairAt(event->position()) : std::nullopt)
        emit focusChosen(m_result->pairs[*index].focus);
}

void GridView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (!m_result || key < Qt::Key_Left || key > Qt::Key_Down) {
        QWidget::keyPressEvent(event);
        return;
    }
    const qsizetype stride = key == Qt::Key_Left || key == Qt::Key_Right ? 1 : m_result->classNames.size();
    const qsizetype next =
        static_cast<qsizetype>(m_current.value_or(0)) + (key < Qt::Key_Right ? -stride : stride);
    if (next >= 0 && next < std::ssize(m_result->pairs))
        emit focusChosen(m_result->pairs[static_cast<std::size_t>(next)].focus);
}

} // namespace sympatry
