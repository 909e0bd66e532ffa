#include "views/charts/heat_view.h"

#include "views/style/projector.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace sympatry {

HeatView::HeatView() {
    setAccessibleName("Heat map");
    setFocusPolicy(Qt::StrongFocus);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(200);
    verticalScrollBar()->setSingleStep(20);
    showToAudience(this);
}

void HeatView::setTable(std::optional<HeatTable> table) {
    m_table = table && !table->cells.empty() ? std::make_shared<const HeatTable>(std::move(*table)) : nullptr;
    layOut();
}

void HeatView::layOut() {
    m_painter.reset();
    // Room for the scroll bar is always left, so that its coming changes nothing.
    if (m_table)
        m_painter.emplace(m_table, QSizeF(width() - verticalScrollBar()->sizeHint().width(), height()),
                          Theme::of(palette(), font()));
    verticalScrollBar()->setRange(0, m_painter ? std::max(0, qRound(m_painter->height()) - height()) : 0);
    verticalScrollBar()->setPageStep(height());
    viewport()->update();
}

QRectF HeatView::rectOf(HeatTable::Place place) const {
    return m_painter->rectOf(place).translated(0, -verticalScrollBar()->value());
}

std::optional<HeatTable::Place> HeatView::placeAt(QPointF position) const {
    return m_painter ? m_painter->placeAt(position + QPointF(0, verticalScrollBar()->value())) : std::nullopt;
}

bool HeatView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::FontChange ||
        event->type() == QEvent::PaletteChange)
        layOut();
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto place = placeAt(help->pos());
    QToolTip::showText(
        help->globalPos(),
        place ? "<p>" + m_table->tip(place->row, *place->column).toHtmlEscaped() + "</p>" : QString(), this);
    return true;
}

void HeatView::paintEvent(QPaintEvent* /*event*/) {
    if (!m_painter)
        return;
    QPainter painter(viewport());
    painter.setClipRect(viewport()->rect());
    painter.translate(0, -verticalScrollBar()->value());
    m_painter->paint(painter);
    painter.setPen(QPen(palette().color(QPalette::Text), 2));
    painter.setBrush(Qt::NoBrush);
    if (m_table->current)
        painter.drawRect(m_painter->rectOf(*m_table->current));
}

void HeatView::mousePressEvent(QMouseEvent* event) {
    if (const auto place = placeAt(event->position()))
        emit chosen(place->row, *place->column);
}

void HeatView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (!m_table || key < Qt::Key_Left || key > Qt::Key_Down) {
        QAbstractScrollArea::keyPressEvent(event);
        return;
    }
    const HeatTable::Place now = m_table->current.value_or(HeatTable::Place{0, 0});
    const auto stepped = [key](std::size_t index, int back, int on, qsizetype count) {
        if (key == back && index > 0)
            return index - 1;
        return key == on && std::cmp_less(index + 1, count) ? index + 1 : index;
    };
    const std::size_t row = stepped(now.row, Qt::Key_Up, Qt::Key_Down, m_table->rows.size());
    if (const QRectF rect = rectOf({row, {}}); rect.top() < 0 || rect.bottom() > height())
        verticalScrollBar()->setValue(verticalScrollBar()->value() + qRound(rect.center().y()) -
                                      height() / 2);
    emit chosen(row, stepped(now.column.value_or(0), Qt::Key_Left, Qt::Key_Right, m_table->columns.size()));
}

} // namespace sympatry
