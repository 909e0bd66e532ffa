#include "views/charts/heat_painter.h"

#include "views/matrix/cell_painter.h"
#include "views/style/corner.h"

#include <QPainter>

namespace sympatry {
namespace {

double widestOf(const QStringList& texts, const Theme& theme) {
    const QFontMetricsF metrics(theme.font);
    double widest = 0;
    for (const QString& text : texts)
        widest = std::max(widest, metrics.horizontalAdvance(text));
    return widest;
}

} // namespace

HeatPainter::HeatPainter(std::shared_ptr<const HeatTable> table, const QSizeF& room, Theme theme)
    : m_table(std::move(table)), m_theme(std::move(theme)), m_rowTheme(m_theme),
      m_note(m_table->note, m_theme, room.width() - 4, Caption::Weight::Plain, Qt::AlignLeft) {
    const auto rows = static_cast<double>(m_table->rows.size());
    const auto columns = static_cast<double>(m_table->columns.size());
    const double line = QFontMetricsF(m_theme.font).height();
    const bool isScale = !m_table->scaleTitle.isEmpty();
    m_keyHeight = 5 + heatScaleSize(m_table->scaleLabels, m_theme).height() + m_note.height();
    m_rowTheme.font.setPixelSize(std::clamp(static_cast<int>((room.height() - m_keyHeight - 4 * line) / rows),
                                            9, std::max(9, m_theme.font.pixelSize())));
    const double left = std::min(widestOf(m_table->rows, m_rowTheme) + 7, room.width() / 3);
    const double right = m_table->rowNotes.isEmpty() ? 2 : widestOf(m_table->rowNotes, m_rowTheme) + 8;
    const double width = std::clamp((room.width() - left - right) / columns, 0.01, 6 * line);
    const double names = widestOf(m_table->columns, m_rowTheme) + 4;
    m_isUpright = !isScale && names > width;
    const double top = m_isUpright ? std::min(names, 12 * line) : (isScale ? 2 : 1) * line + 2;
    m_cell = {width, std::clamp((room.height() - m_keyHeight - top - 3) / rows, 10.0, 2 * line)};
    m_cells = {left, m_keyHeight + top, columns * width, rows * m_cell.height()};
}

QRectF HeatPainter::rectOf(HeatTable::Place place) const {
    return {m_cells.left() + static_cast<double>(place.column.value_or(0)) * m_cell.width(),
            m_cells.top() + static_cast<double>(place.row) * m_cell.height(),
            place.column ? m_cell.width() : m_cells.width(), m_cell.height()};
}

// A row's name and note belong to its nearest cell.
std::optional<HeatTable::Place> HeatPainter::placeAt(QPointF position) const {
    const QPointF offset = position - m_cells.topLeft();
    if (offset.y() < 0 || offset.y() >= m_cells.height())
        return std::nullopt;
    const auto index = [](double along, qsizetype count) {
        return static_cast<std::size_t>(std::clamp(along, 0.0, static_cast<double>(count - 1)));
    };
    return HeatTable::Place{index(offset.y() / m_cell.height(), m_table->rows.size()),
                            index(offset.x() / m_cell.width(), m_table->columns.size())};
}

void HeatPainter::paintColumnNames(QPainter& painter) const {
    const bool isScale = !m_table->scaleTitle.isEmpty();
    const QFontMetricsF metrics(m_rowTheme.font);
    double needed = m_isUpright ? m_rowTheme.font.pixelSize() : 0;
    if (isScale)
        needed = widestOf(m_table->columns, m_rowTheme) + metrics.height();
    qsizetype every =
        std::max<qsizetype>(1, static_cast<qsizetype>(std::ceil(needed / m_cell.width() - 0.15)));
    if (isScale && every > 2)
        every = (every + 4) / 5 * 5;
    for (qsizetype column = every - 1; column < m_table->columns.size(); column += every) {
        const Caption name(m_isUpright ? metrics.elidedText(m_table->columns[column], Qt::ElideMiddle,
                                                            m_cells.top() - m_keyHeight)
                                       : m_table->columns[column],
                           m_rowTheme);
        const double middle = m_cells.left() + (static_cast<double>(column) + 0.5) * m_cell.width();
        if (m_isUpright)
            name.paintUpright(painter, {middle - name.height() / 2, m_cells.top() - 2});
        else
            name.paint(painter, {std::min(middle - name.width() / 2, m_cells.right() - name.width()),
                                 m_cells.top() - name.height() - 1});
    }
    const Caption title(m_table->scaleTitle, m_theme);
    title.paint(painter, {m_cells.center().x() - title.width() / 2, m_keyHeight});
}

void HeatPainter::paintCells(QPainter& painter) const {
    const auto columns = static_cast<std::size_t>(m_table->columns.size());
    const bool isScale = !m_table->scaleTitle.isEmpty();
    painter.setPen(Qt::NoPen);
    for (std::size_t i = 0; i < m_table->cells.size(); ++i) {
        const HeatTable::Cell& cell = m_table->cells[i];
        const QRectF rect = rectOf({i / columns, i % columns});
        if (painter.hasClipping() && !painter.clipBoundingRect().intersects(rect))
            continue;
        const QColor fill = cell.heat ? m_theme.heat(*cell.heat) : m_theme.shade(0.25);
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.fillRect(rect.adjusted(0, 0, isScale || rect.width() < 6 ? 0.3 : -0.7, -0.7), fill);
        painter.setRenderHint(QPainter::Antialiasing);
        paintCorner(painter, rect, cell.corner, readableOn(fill));
        if (!cell.hasDot)
            continue;
        const double radius = std::clamp(std::min(rect.width(), rect.height()) / 5, 1.0, 3.0);
        painter.setBrush(readableOn(fill));
        painter.drawEllipse(rect.center(), radius, radius);
    }
}

void HeatPainter::paint(QPainter& painter) const {
    paintCells(painter);
    paintColumnNames(painter);
    const QFontMetricsF metrics(m_rowTheme.font);
    const auto write = [&](const QString& text, const QRectF& rect, Qt::Alignment side) {
        painter.setFont(m_rowTheme.fontFor(text));
        painter.drawText(rect,
                         static_cast<int>(side | Qt::AlignVCenter) | Qt::TextDontClip | Qt::TextSingleLine,
                         metrics.elidedText(text, Qt::ElideRight, rect.width() + 2));
    };
    painter.setPen(m_theme.ink);
    for (qsizetype row = 0; row < m_table->rows.size(); ++row) {
        const QRectF rect = rectOf({static_cast<std::size_t>(row), {}});
        write(m_table->rows[row], {0, rect.top(), m_cells.left() - 4, rect.height()}, Qt::AlignRight);
        write(m_table->rowNotes.value(row + 1), {rect.right() + 5, rect.top(), 1000, rect.height()},
              Qt::AlignLeft);
    }
    write(m_table->rowNotes.value(0),
          {m_cells.right() + 5, m_cells.top() - metrics.height() - 1, 1000, metrics.height()}, Qt::AlignLeft);
    paintHeatScale(painter, {2, 2}, m_table->scaleLabels, m_theme);
    m_note.paint(painter, {2, m_keyHeight - m_note.height() - 2});
}

Figure heatFigure(HeatTable table) {
    const auto shared = std::make_shared<const HeatTable>(std::move(table));
    const auto layOut = [shared](const Canvas& canvas) {
        const Caption title(canvas.edits.title.value_or(shared->title), canvas.theme, canvas.width - 8,
                            Caption::Weight::Bold, Qt::AlignLeft);
        const HeatPainter cells(
            shared,
            {canvas.width - 4, canvas.height.value_or(190 + 14 * static_cast<double>(shared->rows.size())) -
                                   title.height() - 8},
            canvas.theme);
        return Drawing{{canvas.width, title.height() + cells.height() + 8}, [=](QPainter& painter) {
                           title.paint(painter, {4, 2});
                           painter.translate(2, title.height() + 5);
                           cells.paint(painter);
                       }};
    };
    Figure figure{shared->title, layOut, shared->rows, {}, {shared->title}, false, shared->table};
    figure.describe = [shared](const FigureStyle&) { return shared->title + ". " + shared->note; };
    return figure;
}

} // namespace sympatry
