#pragma once

#include "app/file_opener.h"
#include "model/document/analyses.h"
#include "model/document/document.h"

#include <QMainWindow>

namespace sympatry {

class ExportMenu;
class HelpWindow;
class Lab;
class RestrictionPanel;
class RunStatus;
class WorkArea;
struct HelpTopic;

/// Puts the panels together and wires them to one document.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return m_document; }
    const Analyses& analyses() const { return m_analyses; }
    FileOpener& opener() { return m_opener; }
    ProjectKeeper& keeper() { return m_keeper; }
    const History& history() const { return m_history; }
    /// As it was last closed. False if it never was.
    bool restoreLayout();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeSidebar();
    void followDocument();
    void rememberLayout() const;

    // In main_menus.cpp.
    void makeMenusAndToolBar();
    QList<QAction*> makeFileMenu();
    QList<QAction*> makeEditMenu();
    void makeHelpMenu();
    QMenu* makeExamplesMenu();
    ExportMenu* makeExportMenu();
    void needsData(QAction* action);
    void showHelp(const HelpTopic& topic);
    void showAbout();

    Document m_document;
    Analyses m_analyses{m_document};
    History m_history{m_document, m_analyses};
    ProjectKeeper m_keeper{m_document, m_analyses, m_history, this};
    FileOpener m_opener{m_document, m_keeper, this};
    bool m_mayClose = false;
    QAction* m_chooseColumns;
    QAction* m_setWindow;
    QAction* m_joinTable;
    WorkArea* m_workArea;
    RestrictionPanel* m_restrictions;
    RunStatus* m_status;
    Lab* m_lab = nullptr;
    HelpWindow* m_help = nullptr;
};

} // namespace sympatry
