#include "views/panes/table_pane.h"

#include "views/export/export_menu.h"

#include <QAction>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QTableView>
#include <QToolButton>

namespace sympatry {

TablePane::TablePane(const QString& name)
    : m_model(new ResultTableModel(this)), m_view(new QTableView), m_footer(new QHBoxLayout) {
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
    const auto command = [this](const QString& text, const std::function<void(ExportMenu&)>& act) {
        auto* action = new QAction(text, this);
        connect(action, &QAction::triggered, this, [this, act] {
            if (auto* exports = window()->findChild<ExportMenu*>({}, Qt::FindDirectChildrenOnly);
                exports && !table().isEmpty())
                act(*exports);
        });
        return action;
    };
    const auto copyAs = [&](const QString& text, ExportMenu::Markup markup) {
        return command(
            text, [this, markup](ExportMenu& exports) { exports.copy(exportable(objectName()), markup); });
    };
    QAction* copy = copyAs("Copy", ExportMenu::Markup::Tabs);
    QAction* save = command("Save…", [this, name](ExportMenu& exports) { exports.save(exportable(name)); });
    copy->setObjectName("copy " + name);
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    save->setObjectName("save " + name);
    m_view->addActions({copy, copyAs("Copy as LaTeX", ExportMenu::Markup::Latex),
                        copyAs("Copy as Markdown", ExportMenu::Markup::Markdown), save});
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    for (QAction* action : {copy, save}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        m_footer->addWidget(button, 0, Qt::AlignTop);
    }

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_view, 1);
    layout->addLayout(m_footer);
}

void TablePane::setTable(ResultTable table) {
    m_model->setTable(std::move(table));
    m_view->resizeColumnsToContents();
    // An empty table keeps its height, so that a rerun moves nothing.
    if (m_mostRows > 0 && m_model->rowCount() > 0)
        m_view->setMinimumHeight(m_view->horizontalHeader()->sizeHint().height() + 2 * m_view->frameWidth() +
                                 std::min(m_model->rowCount(), m_mostRows) *
                                     m_view->verticalHeader()->defaultSectionSize());
}

Exportable TablePane::exportable(const QString& name) const {
    return {.name = name, .ready = !table().isEmpty(), .table = [this] { return table(); }};
}

void TablePane::addToFooter(QWidget* widget) {
    m_footer->insertWidget(0, widget, 1);
}

} // namespace sympatry
