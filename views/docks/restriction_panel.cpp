#include "views/docks/restriction_panel.h"

#include "model/data/mismatch.h"
#include "model/io/region_file.h"
#include "model/items/restriction_list_model.h"
#include "model/messages.h"
#include "model/run/scope.h"
#include "views/dialogs/row_dialogs.h"
#include "views/style/widgets.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>
#include <QTreeView>

namespace sympatry {

RestrictionPanel::RestrictionPanel(Document& document)
    : m_document(document), m_list(countList(new RestrictionListModel(document, this), "Restriction sets")),
      m_pane(new ContentOrMessage(m_list)) {
    const auto command = [this](const QString& text, const QString& brief, void (Document::*edit)()) {
        auto* action = new QAction(text, this);
        action->setIconText(brief);
        action->setObjectName(brief);
        connect(action, &QAction::triggered, &m_document, edit);
        return action;
    };
    QAction* add = makeMenu("&Add to Restriction Set", SetOperation::Add)->menuAction();
    QAction* subtract = makeMenu("&Subtract from Restriction Set", SetOperation::Subtract)->menuAction();
    add->setIconText("Add");
    subtract->setIconText("Subtract");
    m_needSet = {subtract, command("&Invert Restriction Set", "Invert", &Document::invertSet),
                 command("&Delete Restriction Set", "Delete", &Document::removeSet)};
    m_commands = {add, subtract, m_needSet[1], command("&New Restriction Set", "New", &Document::addSet),
                  m_needSet[2]};

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(3);
    m_pane->setFixedHeight(4 * fontMetrics().lineSpacing());
    grid->addWidget(m_pane, 1, 0, 1, 6);
    grid->setRowStretch(1, 1);
    for (int i = 0; i < m_commands.size(); ++i) {
        auto* button = new QToolButton;
        button->setDefaultAction(m_commands[i]);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        if (i < 2)
            grid->addWidget(button, 2, 3 * i, 1, 3);
        else
            grid->addWidget(button, 3, 2 * (i - 2), 1, 2);
    }

    const auto use = [this](const QModelIndex& index) {
        m_document.useSet(static_cast<std::size_t>(index.row()));
    };
    connect(m_list, &QTreeView::clicked, this, use);
    connect(m_list, &QTreeView::activated, this, use);
    connect(&document, &Document::changed, this, &RestrictionPanel::refresh);
    connect(&document, &Document::selectionChanged, this, &RestrictionPanel::refresh);
    connect(&document, &Document::dataReplaced, &m_reading, &BackgroundTask::cancel);
    connect(&m_reading, &BackgroundTask::failed, this,
            [this](const QString& message) { showError(this, "Restriction set unchanged", message); });
    refresh();
}

QMenu* RestrictionPanel::makeMenu(const QString& title, SetOperation operation) {
    auto* menu = new QMenu(title, this);
    const bool adds = operation == SetOperation::Add;
    QAction* selection = menu->addAction(
        "Points &Selected on the Map", {adds ? "Ctrl+K" : "Ctrl+Shift+K"}, this, [this, operation] {
            m_document.changeSet(operation, *m_document.selection(), "map selection");
            m_document.clearSelection();
        });
    selection->setObjectName(adds ? "add selection" : "subtract selection");
    m_needSelection << selection;
    const RowsChosen change = [this, operation](const RowMask& rows, const QString& origin) {
        m_document.changeSet(operation, rows, origin);
    };
    menu->addAction("&Classes…", this, [this, change] { askForClasses(this, m_document.data(), change); });
    menu->addAction("Rows Meeting a C&ondition…", this,
                    [this, change] { askForCondition(this, m_document.data(), change); });
    menu->addAction("Points in a &Polygon File…", this, [this, operation] { askForPolygons(operation); });
    return menu;
}

void RestrictionPanel::askForPolygons(SetOperation operation) {
    askForPolygonFile(this, *m_document.data(), [this, operation](const QString& path) {
        m_document.noteInput(path);
        m_reading.start(
            [data = m_document.data(), path] {
                const Region region = readRegion(path, data->frame);
                RowMask rows = data->rowsIn(region);
                if (data->pointsIn(rows) == 0)
                    refuse(QString("No point lies in the polygons of %1. %2")
                               .arg(QFileInfo(path).fileName(), mismatchText(*data, region)));
                return rows;
            },
            [this, operation, path](const RowMask& rows) {
                m_document.changeSet(operation, rows, QFileInfo(path).completeBaseName());
            });
    });
}

void RestrictionPanel::refresh() {
    const std::optional<std::size_t> current = m_document.currentSet();
    for (QAction* action : m_commands)
        action->setEnabled(m_document.data() && (current || !m_needSet.contains(action)));
    m_needSelection[0]->setEnabled(m_document.selection() != nullptr);
    m_needSelection[1]->setEnabled(m_document.selection() && current);
    m_pane->setMessage(current ? "" : "Points that keep their label while the others are shuffled.");
    if (current)
        m_list->setCurrentIndex(
            m_list->model()->index(static_cast<int>(*current), RestrictionListModel::Name));
}

} // namespace sympatry
