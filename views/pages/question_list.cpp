#include "views/pages/question_list.h"

#include "model/analyses/registry.h"

#include <QEvent>

namespace sympatry {
namespace {

QString needOf(const PageInfo& page, const DataSet& data) {
    if (page.needs == Needs::Areas)
        return "polygons";
    if (page.needs == Needs::Plots)
        return "plots";
    return data.units ? "points" : "sizes";
}

} // namespace

QuestionList::QuestionList() {
    setAccessibleName("Questions");
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const PageInfo& page : registry().pages)
        addItem(page.question);
    fitHeight();
}

void QuestionList::offerFor(const DataSet& data) {
    for (int row = 0; row < count(); ++row) {
        const PageInfo& page = registry().pages[row];
        QString tip = page.name;
        if (page.shortcut > 0)
            tip += QString(" (Ctrl+%1)").arg(page.shortcut);
        if (!page.suits(data))
            tip = "This needs a file with " + needOf(page, data) + ".";
        item(row)->setToolTip(tip);
        item(row)->setText(page.question + (page.suits(data) ? "" : " Needs " + needOf(page, data)));
        item(row)->setFlags(page.suits(data) ? Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::ItemFlags());
    }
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
