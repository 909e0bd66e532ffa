#pragma once

#include "app/file_opener.h"
#include "model/document/analyses.h"

#include <QMainWindow>

namespace sympatry {

class RestrictionPanel;
class Lab;
class RunStatus;
class WorkArea;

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

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeSidebar();

    void makeMenusAndToolBar();
    QMenu* makeExamplesMenu();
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
};

} // namespace sympatry
