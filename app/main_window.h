#pragma once

#include "app/file_opener.h"
#include "model/document/analyses.h"

#include <QMainWindow>

class QTabWidget;

namespace sympatry {

class ExportMenu;
class MapPanel;
class Page;
class RestrictionPanel;
class RunStatus;

/// Puts the panels together and wires them to one document.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return m_document; }
    const Analyses& analyses() const { return m_analyses; }
    FileOpener& opener() { return m_opener; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeSidebar();
    QWidget* makeWorkArea();
    void makeMenusAndToolBar();
    QMenu* makeExamplesMenu();
    void showAbout();

    Document m_document;
    Analyses m_analyses{m_document};
    FileOpener m_opener{m_document, this};
    QAction* m_chooseColumns;
    QAction* m_setWindow;
    MapPanel* m_map;
    RestrictionPanel* m_restrictions;
    RunStatus* m_status;
    QTabWidget* m_tabs;
    /// In the order of Analyses::Page.
    std::vector<Page*> m_pages;
};

} // namespace sympatry
