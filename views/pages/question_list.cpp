#include "views/pages/question_list.h"

#include "model/analyses/registry.h"

#include <QMouseEvent>
#include <QToolTip>

namespace sympatry {

QuestionList::QuestionList() {
    setAccessibleName("Questions");
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const PageInfo& page : registry().pages)
        addItem(page.question);
    fitHeight();
}

void QuestionList::offerFor(const DataSet& data, const Settings& settings) {
    for (int row = 0; row < count(); ++row) {
        const PageInfo& page = registry().pages[row];
        QListWidgetItem* entry = item(row);
        if (const std::optional<Need> need = registry().whyNot(page.id, data, settings)) {
            entry->setText(QString("%1 Needs %2").arg(page.question, need->what));
            entry->setToolTip(QString("<p>Needs %1. %2</p>").arg(need->what, need->how));
            entry->setFlags({});
            continue;
        }
        entry->setText(page.question);
        entry->setToolTip(page.shortcut > 0 ? QString("%1 (Ctrl+%2)").arg(page.name).arg(page.shortcut)
                                            : page.name);
        entry->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
    }
}

// A click on a disabled question shows how to supply what it needs.
void QuestionList::mouseReleaseEvent(QMouseEvent* event) {
    QListWidget::mouseReleaseEvent(event);
    const QListWidgetItem* entry = itemAt(event->pos());
    if (entry && !isOffered(row(entry)))
        QToolTip::showText(event->globalPosition().toPoint(), entry->toolTip(), this);
}

void QuestionList::changeEvent(QEvent* event) {
    QListWidget::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        fitHeight();
}

// Beyond that, it scrolls.
void QuestionList::fitHeight() {
    setFixedHeight(std::min(count(), 15) * sizeHintForRow(0) + 2 * frameWidth());
}

} // namespace sympatry
