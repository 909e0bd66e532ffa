#include "app/main_window.h"
#include "model/analyses/curve/curve_analysis.h"

#include "app/examples/gallery.h"
#include "app/help_window.h"
#include "app/lab.h"
#include "views/dialogs/null_guide.h"
#include "views/dialogs/unit_dialogs.h"
#include "views/docks/restriction_panel.h"
#include "views/docks/run_status.h"
#include "views/export/export_menu.h"
#include "views/export/report.h"
#include "views/fields/null_chooser.h"
#include "views/lab/false_alarm_window.h"
#include "views/pages/work_area.h"
#include "views/style/dark_theme.h"
#include "views/style/icons.h"
#include "views/style/projector.h"

#include <QMenuBar>
#include <QMessageBox>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace sympatry {

void MainWindow::needsData(QAction* action) {
    action->setEnabled(false);
    connect(&m_document, &Document::dataReplaced, action, [action] { action->setEnabled(true); });
}

void MainWindow::makeMenusAndToolBar() {
    auto* bar = new QToolBar("Main", this);
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({18, 18});
    for (QAction* action : makeFileMenu()) {
        bar->addAction(action);
        auto* button = static_cast<QToolButton*>(bar->widgetForAction(action));
        button->setPopupMode(QToolButton::InstantPopup);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    bar->addActions(makeEditMenu());
    // Beside the menus the buttons take no height from the map, but a native menu bar cannot hold them.
    if (menuBar()->isNativeMenuBar())
        addToolBar(bar);
    else
        menuBar()->setCornerWidget(bar);
    auto* aboutNull = new QAction(icon("help"), "About This &Null Model", this);
    connect(aboutNull, &QAction::triggered, this,
            [this] { showHelp(helpOn(m_analyses.settingsInUse().null.kind)); });

    auto* falseAlarms = new QAction("&False Alarms?", this);
    falseAlarms->setToolTip(
        "How often would the tests on this page reject data like yours, with nothing to "
        "find? For the Neighbours and Distances pages, on one plot and without strata or marks.");
    falseAlarms->setEnabled(false);
    connect(falseAlarms, &QAction::triggered, this,
            [this] { (new FalseAlarmWindow(this, m_document, m_analyses))->open(); });
    connect(&m_analyses, &Analyses::changed, falseAlarms, [this, falseAlarms] {
        falseAlarms->setEnabled(FalseAlarmWindow::appliesTo(m_document, m_analyses));
    });
    auto* guide = new QAction("&Help Me Choose…", this);
    guide->setToolTip("Say what you mapped, and get the null model that suits it");
    guide->setEnabled(false);
    connect(guide, &QAction::triggered, this, [this] { helpToChooseNull(this, m_document); });
    connect(&m_analyses, &Analyses::changed, guide,
            [this, guide] { guide->setEnabled(m_analyses.usesNullModel()); });
    m_workArea->addChanceRow(new NullChooser(m_document, m_analyses, aboutNull, {guide, falseAlarms}));

    QMenu* view = menuBar()->addMenu("&View");
    view->addActions(m_workArea->viewCommands());
    view->addSeparator();
    view->addActions({projectorAction(), darkThemeAction(this)});
    QMenu* analysis = menuBar()->addMenu("&Analysis");
    analysis->addActions(m_workArea->pageCommands());
    analysis->addSeparator();
    analysis->addActions({guide, falseAlarms});
    analysis->addActions(m_status->commands());
    m_lab->fill(*menuBar()->addMenu("S&imulate"));
    makeHelpMenu();
}

/// Returns those that the tool bar has too.
QList<QAction*> MainWindow::makeFileMenu() {
    QMenu* file = menuBar()->addMenu("&File");
    QAction* open =
        file->addAction(icon("open"), "&Open…", QKeySequence::Open, &m_opener, &FileOpener::askForFile);
    open->setObjectName("open");
    QMenu* recent = file->addMenu("Open &Recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { m_opener.listRecent(*recent); });
    file->addAction("&Paste Data…", {"Ctrl+Shift+V"}, &m_opener, &FileOpener::paste);
    QAction* examples = file->addMenu(makeExamplesMenu());
    file->addAction("New &Grid…", this, [this] { m_keeper.guard([this] { askForGrid(this, m_document); }); });
    file->addSeparator();
    needsData(file->addAction(icon("save"), "&Save Project", QKeySequence::Save, this,
                              [this] { m_keeper.save(); }));
    needsData(file->addAction("Save Project &As…", {"Ctrl+Shift+S"}, this, [this] { m_keeper.saveAs(); }));
    ExportMenu* exports = makeExportMenu();
    needsData(file->addAction("Export &Figure…", {"Ctrl+P"}, exports, [exports] { exports->showFigures(); }));
    needsData(file->addMenu(exports));
    file->addSeparator();
    file->addAction("&Quit", {"Ctrl+Q"}, this, &QWidget::close);
    return {open, examples, exports->menuAction()};
}

QList<QAction*> MainWindow::makeEditMenu() {
    QAction* undo = m_document.undoStack().createUndoAction(this);
    QAction* redo = m_document.undoStack().createRedoAction(this);
    for (const auto& [action, name, key] :
         {std::tuple(undo, "undo", QKeySequence::Undo), {redo, "redo", QKeySequence::Redo}}) {
        action->setObjectName(name);
        action->setIcon(icon(name));
        action->setShortcuts(key);
    }
    QMenu* edit = menuBar()->addMenu("&Edit");
    edit->addActions({undo, redo});
    edit->addSeparator();
    for (QAction* action : {m_chooseColumns, m_setWindow, m_joinTable}) {
        action->setEnabled(false);
        edit->addAction(action);
    }
    edit->addActions(m_workArea->editCommands());
    edit->addSeparator();
    edit->addActions(m_restrictions->commands());
    return {undo, redo};
}

void MainWindow::makeHelpMenu() {
    QMenu* help = menuBar()->addMenu("&Help");
    help->addAction("&Tutorial", this, [this] { showHelp({"tutorial"}); });
    help->addAction("&Choosing a Null Model", this, [this] { showHelp({"null-models"}); });
    help->addAction(m_workArea->helpCommand());
    connect(m_workArea->helpCommand(), &QAction::triggered, this,
            [this] { showHelp(m_analyses.pageInfo().help(m_document.settings())); });
    help->addSeparator();
    help->addAction("&About Sympatry", this, &MainWindow::showAbout);
}

QMenu* MainWindow::makeExamplesMenu() {
    auto* menu = new QMenu("E&xamples", this);
    menu->setIcon(icon("examples"));
    menu->addAction("&Gallery…", this, [this] {
        auto* gallery = new Gallery(this);
        connect(gallery, &Gallery::chosen, &m_opener, qOverload<const Example&>(&FileOpener::open));
        gallery->open();
    });
    menu->addSeparator();
    for (const Example& example : examples())
        menu->addAction(example.name, this, [this, &example] { m_opener.open(example); });
    return menu;
}

ExportMenu* MainWindow::makeExportMenu() {
    const auto offer = [this] {
        std::vector<Exportable> items = m_workArea->exportables();
        items.push_back({.name = "Report",
                         .ready = true,
                         .write = [project = m_keeper.project()](
                                      const QString& path) { saveReport(project, rerun(project), path); },
                         .filters = {"Web page (*.html)", "PDF (*.pdf)"}});
        return items;
    };
    auto* exports = new ExportMenu(offer, m_document, this);
    exports->setIcon(icon("export"));
    exports->markUnfinishedRuns([this] { return m_analyses.runners(); });
    statusBar()->insertPermanentWidget(0, exports->progress());
    connect(exports, &ExportMenu::reported, this,
            [this](const QString& text) { statusBar()->showMessage(text, 8000); });
    return exports;
}

void MainWindow::showHelp(const HelpTopic& topic) {
    if (!m_help)
        m_help = new HelpWindow(this);
    m_help->showTopic(topic);
}

void MainWindow::showAbout() {
    QString text =
        "<h3>Sympatry " SYMPATRY_VERSION "</h3><p>Do these species occur together or apart more than "
        "chance would have it?</p><p>Free software under the GNU General Public License, version 3.</p>"
        "<p>Example data:</p><ul>";
    for (const Example& example : examples())
        text += QString("<li>%1: %2</li>").arg(example.name, example.credit);
    QMessageBox::about(this, "About Sympatry",
                       text + "</ul><p>Coastlines: Natural Earth, by way of world-atlas.</p>");
}

} // namespace sympatry
