#include "views/docks/history_panel.h"

#include "model/document/history.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListView>
#include <QToolButton>

namespace sympatry {

HistoryPanel::HistoryPanel(History& history, const std::function<void(int)>& reopen) {
    auto* list = new QListView;
    list->setModel(&history);
    list->setAccessibleName("Earlier results");
    list->setWordWrap(true);
    list->setAlternatingRowColors(true);
    list->setSpacing(1);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setResizeMode(QListView::Adjust);
    auto* remove = new QToolButton;
    remove->setText("Remove from List");
    remove->setEnabled(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 6, 4, 4);
    layout->addWidget(plainLabel(
        "Click a result to go back to it. These are saved with the project, and make up the report."));
    layout->addWidget(list, 1);
    layout->addWidget(remove);
    for (const auto signal : {&QListView::clicked, &QListView::activated})
        connect(list, signal, this, [reopen](const QModelIndex& index) { reopen(index.row()); });
    connect(list->selectionModel(), &QItemSelectionModel::currentChanged, remove,
            [remove](const QModelIndex& index) { remove->setEnabled(index.isValid()); });
    connect(&history, &History::modelReset, remove, [remove] { remove->setEnabled(false); });
    connect(remove, &QToolButton::clicked, this,
            [list, &history] { history.remove(list->currentIndex().row()); });
}

} // namespace sympatry
