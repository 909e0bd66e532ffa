#include "views/panels/table_pane.h"

#include "views/export/export_menu.h"

#include <QAction>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QTableView>
#include <QToolButton>

namespace sympatry {

TablePane::TablePane(const QString& name)
    : m_model(new TextTableModel(this)), m_view(new QTableView), m_footer(new QHBoxLayout) {
    setObjectName(name);
    m_view->setModel(m_model);
    m_view->setAccessibleName(name);
    m_view->setSelectionBehavior(QTableView::SelectRows);
    m_view->setSelectionMode(QTableView::SingleSelection);
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);
    m_view->setHorizontalScrollMode(QTableView::ScrollPerPixel);
    m_view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_view->setMinimumSize(160, 3 * fontMetrics().height());
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 2);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
    m_view->horizontalHeader()->setResizeContentsPrecision(100);
    m_view->horizontalHeader()->setHighlightSections(false);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid())
                    emit rowChosen(index.row());
            });

    m_footer->addStretch();
    const auto addCommand = [&](const QString& text, void (ExportMenu::*act)(const Exportable&)) {
        auto* action = new QAction(text, this);
        connect(action, &QAction::triggered, this, [this, name, act] {
            if (auto* exports = window()->findChild<ExportMenu*>(); exports && !table().isEmpty())
                (exports->*act)({.name = name, .ready = true, .table = [this] { return table(); }});
        });
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        m_footer->addWidget(button, 0, Qt::AlignTop);
        return action;
    };
    QAction* copy = addCommand("Copy", &ExportMenu::copy);
    copy->setObjectName("copy " + name);
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    m_view->addAction(copy);
    addCommand("Save…", &ExportMenu::save)->setObjectName("save " + name);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_view, 1);
    layout->addLayout(m_footer);
}

void TablePane::setTable(TextTable table, int verbatimColumns) {
    m_model->setTable(std::move(table), verbatimColumns);
    m_view->resizeColumnsToContents();
}

void TablePane::addToFooter(QWidget* widget) {
    m_footer->insertWidget(0, widget, 1);
}

} // namespace sympatry
