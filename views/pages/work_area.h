#pragma once

#include "model/document/analyses.h"
#include "views/export/exportable.h"

#include <QAction>
#include <QWidget>

class QStackedWidget;
class QTabWidget;

namespace sympatry {

class MapPanel;
class Page;

/// The map, and the page of results in view.
class WorkArea : public QWidget {
    Q_OBJECT

public:
    WorkArea(Document& document, Analyses& analyses);

    std::vector<Exportable> exportables() const;
    void showPage(PageId page);
    /// Takes up the map tool for it.
    void drawWindow();
    /// For the menu bar.
    bool isEnlarged() const { return m_enlarge->isChecked(); }
    QAction* helpCommand() const { return m_help; }
    QList<QAction*> viewCommands() const;
    QList<QAction*> pageCommands() const { return m_pageCommands; }

signals:
    void columnsWanted();

private:
    Page* makePage(const PageInfo& info, Document& document, const Analyses& analyses);
    void addPage(const PageInfo& info, Page* page);
    void arrange();
    void offerPages(const DataSet& data);

    MapPanel* m_map;
    QTabWidget* m_tabs;
    QStackedWidget* m_bottom;
    QAction* m_enlarge;
    QAction* m_help;
    /// In the order of the registry.
    std::vector<Page*> m_pages;
    QList<QAction*> m_pageCommands;
};

} // namespace sympatry
