#pragma once

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QGraphicsTextItem>
#include <QGraphicsView>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>
#include <QStyle>
#include <QTableView>
#include <QTextDocument>

namespace sympatry::testing {

/// Finds text that a user could not read: cut short, under other text, or in a script's words.
class Legibility {
public:
    static QStringList faultsIn(const QWidget& window) {
        Legibility found;
        for (const QWidget* widget : window.findChildren<QWidget*>())
            if (widget->isVisible() && widget->window() == &window)
                found.inspect(*widget);
        for (std::size_t i = 0; i < found.m_texts.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                if (found.m_texts[i].rect.adjusted(1, 1, -1, -1).intersects(found.m_texts[j].rect))
                    found.m_faults << "overlap: " + found.m_texts[i].text + " / " + found.m_texts[j].text;
        return found.m_faults;
    }

private:
    struct Text {
        QString text;
        QRect rect;
    };

    void checkWords(const QString& text) {
        static const QRegularExpression keys(
            R"(\b(clq|kappa|sigma|chi2|(global_)?p_[a-z_]+|[a-z]+_p|slope_[xy])\b)");
        if (text.contains(keys))
            m_faults << "key: " + text;
    }

    /// What scrolls may be out of sight, unless it is the answer.
    static bool mayScroll(const QWidget& widget) {
        for (const QWidget* outer = &widget; outer; outer = outer->parentWidget())
            if (qobject_cast<const QScrollArea*>(outer))
                return widget.objectName() != "headline";
        return false;
    }

    void place(const QWidget& widget, const QString& text, QSize needed) {
        if (text.isEmpty())
            return;
        checkWords(text);
        QRect seen = widget.rect();
        for (const QWidget* outer = widget.parentWidget(); outer; outer = outer->parentWidget())
            seen &= QRect(widget.mapFrom(outer, QPoint()), outer->size());
        const QSize room = mayScroll(widget) ? widget.size() : seen.size();
        if (room.width() < needed.width() || room.height() < needed.height())
            m_faults << "clipped: " + text;
        m_texts.push_back({text, seen.translated(widget.mapTo(widget.window(), QPoint()))});
    }

    void inspectChart(const QGraphicsView& view) {
        for (const QGraphicsItem* item : view.items()) {
            const auto* label = qgraphicsitem_cast<const QGraphicsTextItem*>(item);
            if (!label || !label->isVisible() || label->toPlainText().isEmpty())
                continue;
            const QString text = label->toPlainText();
            const double margin = label->document()->documentMargin();
            const QRect rect =
                label->mapToScene(label->boundingRect().adjusted(margin, margin + 1, -margin, -margin - 1))
                    .boundingRect()
                    .toRect();
            checkWords(text);
            if (text.endsWith("...") || !view.rect().contains(rect))
                m_faults << "clipped: " + text;
            m_texts.push_back({text, rect.translated(view.mapTo(view.window(), QPoint()))});
        }
    }

    void inspect(const QWidget& widget) {
        const QFontMetrics metrics = widget.fontMetrics();
        if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
            // One that gives its whole text as a tip shortens itself on purpose.
            if (!label->wordWrap())
                place(widget, label->text(), label->sizeHint());
            else if (!label->toolTip().contains(label->text().toHtmlEscaped()))
                place(widget, label->text(), {1, label->heightForWidth(label->width())});
        } else if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
            if (button->icon().isNull())
                place(widget, button->text(), metrics.size(Qt::TextShowMnemonic, button->text()));
        } else if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
            place(widget, box->currentText(),
                  {metrics.horizontalAdvance(box->currentText()) + 22, metrics.height()});
        } else if (const auto* list = qobject_cast<const QListWidget*>(&widget)) {
            for (int row = 0; row < list->count() && !list->wordWrap(); ++row)
                if (metrics.horizontalAdvance(list->item(row)->text()) > list->viewport()->width() - 4)
                    m_faults << "clipped: " + list->item(row)->text();
        } else if (const auto* table = qobject_cast<const QTableView*>(&widget);
                   table && table->accessibleName() != "Rows") {
            for (int column = 0; column < table->model()->columnCount(); ++column)
                checkWords(table->model()->headerData(column, Qt::Horizontal).toString());
            for (int row = 0; row < std::min(table->model()->rowCount(), 10); ++row)
                checkWords(table->model()->index(row, 0).data().toString());
        } else if (const auto* chart = qobject_cast<const QGraphicsView*>(&widget)) {
            inspectChart(*chart);
        }
    }

    std::vector<Text> m_texts;
    QStringList m_faults;
};

} // namespace sympatry::testing
